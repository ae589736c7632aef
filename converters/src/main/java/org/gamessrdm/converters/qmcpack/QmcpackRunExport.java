package org.gamessrdm.converters.qmcpack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;

/**
 * A folder that QMCPACK runs as it stands. One input checks the wavefunction: with no Jastrow
 * factor, variational Monte Carlo gives the CI energy. The other optimises Jastrow factors and goes
 * on to diffusion Monte Carlo.
 */
public final class QmcpackRunExport implements Exporter.OfOrbitals {
  private static final String BARE = "psi.wfnoj.xml";
  private static final String WITH_JASTROW = "psi.wfj.xml";

  /** A Jastrow function is a spline with so many knots, out to so many bohr. */
  private static final int KNOTS = 10;

  private static final double RANGE = 8;

  private static final int WALKERS = 256;

  @Override
  public boolean hasCutoff() {
    return true;
  }

  @Override
  public boolean isFolder() {
    return true;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    WavefunctionFile wavefunction = new WavefunctionFile(state);
    List<Species> species =
        wavefunction.kinds().stream().filter(kind -> kind.atom().charge() > 0).toList();
    if (species.stream().anyMatch(Species::lacksItsPotential)) {
      throw state.error(
          "expected the parameters of each core potential, found model potentials or none; use --to"
              + " qmcpack-wavefunction, and give QMCPACK the potentials yourself");
    }
    boolean potentials = !species.stream().allMatch(Species::isAllElectron);
    for (Species kind : potentials ? species : List.<Species>of()) {
      PseudopotentialFile.write(kind, out);
    }
    String lacking = QmcpackExport.lackingTerms(state);
    wavefunction.write(out, BARE, lacking, false, xml -> {});
    // QMCPACK's cusp correction acts on all nuclei, also on those whose core potential has no cusp.
    OutputFolder.Content<Xml> jastrows = xml -> writeJastrows(state, species, potentials, xml);
    wavefunction.write(out, WITH_JASTROW, lacking, !potentials, jastrows);

    double ci = requireNonNull(state.derived().energy(wavefunction.vector()));
    String energy = String.format(Locale.ROOT, "%.8f hartree", ci);
    String expected =
        lacking.isEmpty()
            ? "should give the CI energy, " + energy + ", within its error bar"
            : "will miss the CI energy, " + energy + ", by the terms that QMCPACK lacks";
    // Near an all-electron nucleus of charge Z, the steps must shrink as 1/Z².
    Stream<Atom> bare = species.stream().filter(Species::isAllElectron).map(Species::atom);
    double charge = bare.mapToDouble(Atom::charge).max().orElse(1);
    double step = Math.min(0.3, 1 / charge);
    Xml.write(
        out,
        "vmc.in.xml",
        "This run has no Jastrow factor, and " + expected + "." + lacking,
        xml -> {
          openSimulation("vmc", BARE, species, potentials, xml);
          openRun("vmc", 100, step, xml).parameter("total_walkers", WALKERS).parameter("steps", 10);
          xml.close().close();
        });
    Xml.write(
        out,
        "dmc.in.xml",
        "This run optimises Jastrow factors, and goes on to diffusion Monte Carlo. For a result to"
            + " publish, add walkers and blocks, and extrapolate the time step to zero."
            + lacking,
        xml -> {
          openSimulation("dmc", WITH_JASTROW, species, potentials, xml);
          writeDiffusion(step, Math.min(0.01, 0.25 / (charge * charge)), potentials, xml);
          xml.close();
        });
    String further = "'qmcpack dmc.in.xml' goes on to diffusion Monte Carlo.";
    state.remarks().accept("In it, 'qmcpack vmc.in.xml' " + expected + "; " + further);
  }

  private static void openSimulation(
      String id, String wavefunction, List<Species> species, boolean potentials, Xml xml)
      throws IOException {
    xml.open("simulation").open("project id=? series=0", id);
    xml.parameter("driver_version", "batched").close().empty("include href=?", wavefunction);
    xml.open("hamiltonian name=h0 type=generic target=e");
    xml.empty("pairpot name=ElecElec type=coulomb source=e target=e");
    xml.empty("pairpot name=IonIon type=coulomb source=ion0 target=ion0");
    if (potentials) {
      xml.open("pairpot name=PseudoPot type=pseudo source=ion0 wavefunction=psi0 format=xml");
      for (Species kind : species) {
        xml.empty("pseudo elementType=? href=?", kind.name(), PseudopotentialFile.name(kind));
      }
      xml.close();
    } else {
      xml.empty("pairpot name=ElecIon type=coulomb source=ion0 target=e");
    }
    xml.close();
  }

  /** Starts a run that samples the wavefunction itself. */
  private static Xml openRun(String method, int blocks, double step, Xml xml) throws IOException {
    return xml.open("qmc method=? move=pbyp", method)
        .parameter("warmupSteps", 20)
        .parameter("blocks", blocks)
        .parameter("substeps", 3)
        .parameter("timestep", step)
        .parameter("useDrift", "no");
  }

  private static void writeDiffusion(double step, double timeStep, boolean potentials, Xml xml)
      throws IOException {
    // While the Jastrow factors are poor, each round is allowed to change the wavefunction much.
    for (double least : new double[] {0.01, 0.3}) {
      openRun("linear", 20, step, xml.open("loop max=4"))
          .parameter("total_walkers", WALKERS)
          .parameter("steps", least < 0.1 ? 2 : 6)
          .parameter("MinMethod", "OneShiftOnly")
          .parameter("minwalkers", least)
          .close()
          .close();
    }
    openRun("vmc", 40, step, xml).parameter("total_walkers", WALKERS).parameter("steps", 5).close();
    int steps = (int) Math.ceil(0.2 / timeStep);
    xml.open("qmc method=dmc move=pbyp")
        .parameter("total_walkers", WALKERS)
        .parameter("warmupSteps", 10 * steps)
        .parameter("blocks", 100)
        .parameter("steps", steps)
        .parameter("timestep", timeStep)
        .parameter("nonlocalmoves", potentials ? "yes" : "no")
        .close();
  }

  private static void writeJastrows(
      ExportedState state, List<Species> species, boolean potentials, Xml xml) throws IOException {
    int up = state.up();
    int down = state.down();
    if (up + down > 1) {
      xml.open("jastrow name=J2 type=Two-Body function=Bspline");
      List<String> pairs = new ArrayList<>();
      if (Math.max(up, down) > 1) {
        pairs.add(up > 1 ? "uu" : "dd");
      }
      if (Math.min(up, down) > 0) {
        pairs.add("ud");
      }
      for (String pair : pairs) {
        char one = pair.charAt(0);
        char other = pair.charAt(1);
        xml.open("correlation speciesA=? speciesB=? rcut=? size=?", one, other, RANGE, KNOTS);
        closeSpline(pair, KNOTS, true, xml);
      }
      xml.close();
    }
    xml.open("jastrow name=J1 type=One-Body function=Bspline source=ion0");
    for (Species kind : species) {
      xml.open("correlation elementType=? cusp=0 rcut=? size=?", kind.name(), RANGE, KNOTS);
      closeSpline("e" + kind.name(), KNOTS, true, xml);
    }
    xml.close();
    if (potentials && species.stream().anyMatch(Species::isAllElectron)) {
      xml.comment("This short-ranged factor gives the all-electron nuclei their cusps.");
      xml.open("jastrow name=JCusp type=One-Body function=Bspline source=ion0");
      for (Species kind : species) {
        double cusp = kind.isAllElectron() ? kind.atom().charge() : 0;
        double range = 1 / kind.atom().charge();
        xml.open("correlation elementType=? cusp=? rcut=? size=4", kind.name(), cusp, range);
        closeSpline("cusp" + kind.name(), 4, cusp > 0, xml);
      }
      xml.close();
    }
  }

  /** Fills an open {@code correlation} element with zeros to start from, and ends it. */
  private static void closeSpline(String id, int knots, boolean free, Xml xml) throws IOException {
    xml.open("coefficients id=? type=Array optimize=?", id, free ? "yes" : "no");
    xml.numbers(new double[knots]).close().close();
  }
}
