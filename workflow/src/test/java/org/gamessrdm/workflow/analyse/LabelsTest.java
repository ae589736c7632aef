package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.analysis.grid.OrbitalValues;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A term, a kind or a character is right by a check that knows nothing of how it was found. */
class LabelsTest {
  private static final Workers WORKERS = new Workers(1);

  /** The irreps of D2h and C2v that those of a linear molecule or an atom become. */
  private static final Map<String, String> CORRELATION =
      Map.of(
          "Sigmag+", "AG", "Sigmau+", "B1U", "Piu", "B2U|B3U", "Deltag", "AG|B1G", "Sigma+", "A1",
          "S", "AG", "So", "AU");

  /** The expected labels are those of the textbooks; _ stands for none, and ... for any more. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          logs/guga_o2_triplet_casscf_nprt2 | σ σ* π π σ π* π* σ* | Sigmag-
          logs/mcscf_c2h4_sa_opt | π π* | Ag B1u:π→π* B1u:π→π* Ag:double
          logs/cis_h2co_saps_2024 | core core σ σ σ _ π n _ Rydberg ... | A2:n→π*
          logs/cis_h2o_dets_2005 | σ σ n n σ* σ* | B1:n→σ* B1:n→σ* A1:n→σ* A2:n→σ* ...
          logs/sfdet_butadiene_2sf | π π π* π* | Ag Ag:π→π* Ag Ag Ag:π→π*
          logs/genci_c2 | σ σ* π π σ π* π* σ* | Sigmag+ Piu:π→σ Piu:π→σ Sigmau+:σ*→σ Piu:π→σ Piu:π→σ Deltag:double Sigmag+:double
          logs/aldet_tmm_2orb_multispin | π π | A2' E':π→π E':π→π A1':π→π
          logs/mcscf_he | _ _ | S S:s→Rydberg S:s→Rydberg S:double
          logs/mcscf_lih_sa | σ s σ* _ | Sigma+ Sigma+:σ→s Sigma+:σ→s
          logs/mcscf_cn_doublet | n σ π π n σ* π* π* | Sigma+
          logs/gmcci_co | n n σ π π π* π* σ* | Sigma+
          logs/ormas_cocation_doublet_fullvec | σ n π π n π* π* σ* | Sigma+ Sigma+:n→n
          logs/ff_guga_sih2_triplet | σ σ n p σ* σ* | B1
          logs/mcscf_ch2_opt_2024 | n p | A1
          logs/mcscf_genci_hno | σ _ _ n π n π* | A'
          logs/guga_h2o_casci_ecp_nprt2 | σ σ n n σ* σ* _ _ | A1
          logs/mcscf_ormas_h2o_opt | σ σ* σ σ* n _ n _ | A1
          logs/mcscf_aldet_5orb | σ σ* _ _ _ | Sigmag+
          logs/ormas_n_quartet | s p p p ... | So
          archive/genci_h2co_mcscf | σ σ σ _ π n π* σ* σ* σ* | A1
          archive/ecp_mcscf_benzene | π π π π* π* π* | A1g
          archive/transitn_nicl_mcqdpt | core d _ d d core σ _ s d | Delta Delta
          archive/transitn_ch | σ n p p σ* | Pi Pi
          archive/transitn_as_ecp | s p p p | Do Do Do Do Do ...
          archive/transitn_nh_c4v | n n | Delta Delta ...
          research/gmcci_nh3_diabatic | σ n σ σ σ* σ* σ* | A1 E:σ→n E:σ→n
          research/mcscf_hno_dynamic_weights | σ _ _ n n σ* σ* π π* | A' A'':n→π* A'':n→π* A':π→π*
          cases/nosym-term-water | n σ* | A1 B1:n→σ*
          cases/cis-negative-root-c2 | core core σ σ* π π σ π* π* σ* | Piu:π→σ Piu:π→σ Sigmau+:σ*→σ Sigmau-:π→π* Deltau:π→π*
          cases/pt2-root-order-n2 | σ π π π* π* | Sigmag+ Sigmau+:π→π* Pig:σ→π* Pig:σ→π* Deltau:π→π* ...
          """)
  void labelsAreRightHoweverTheMoleculeLies(String name, String kinds, String states)
      throws IOException {
    Context context = new Context(WORKERS, Progress.NONE, warning -> {});
    RecoveredCi ci =
        Job.load(Input.of(log(name)), Selection.DEFAULT, Wants.of(0, true), context).cis().get(0);
    Shapes shapes = Shapes.of(ci, WORKERS).orElseThrow();
    List<ActiveOrbital> orbitals = orbitals(ci);

    assertStart(orbitals.stream().map(one -> one.kind().isEmpty() ? "_" : one.kind()), kinds);
    assertStart(states(ci).stream(), states);
    checkStates(ci, shapes.irrepsOfStates());
    checkKinds(ci, orbitals);

    RecoveredCi still = turned(ci, Lattice.labAxes());
    RecoveredCi turned = turned(ci, rotation(new Random(name.hashCode())));
    assertThat(orbitals(turned))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("occupation")
        .isEqualTo(orbitals(still));
    assertThat(states(turned)).isEqualTo(states(still));
  }

  private static Path log(String name) {
    String file = name.substring(name.indexOf('/') + 1) + ".log";
    return switch (name.substring(0, name.indexOf('/'))) {
      case "archive" -> RealFiles.archive(file);
      case "research" -> RealFiles.research(file);
      case "cases" -> RealFiles.faultCase(file);
      default -> RealFiles.data(name + ".log");
    };
  }

  private static void assertStart(Stream<String> found, String expected) {
    assertThat(found.collect(Collectors.joining(" ")) + " ...")
        .startsWith(expected.replace(" ...", " ") + (expected.endsWith("...") ? "" : " ..."));
  }

  private static List<ActiveOrbital> orbitals(RecoveredCi ci) {
    return new ConfigurationOrbitals(ci).described(Shapes.of(ci, WORKERS).orElseThrow(), List.of());
  }

  private static List<String> states(RecoveredCi ci) {
    Shapes shapes = Shapes.of(ci, WORKERS).orElseThrow();
    Map<Integer, Irrep> irreps = shapes.irrepsOfStates();
    var excitations = new Excitations(new JobCache(List.of(ci), WORKERS)).of(ci, false);

    List<String> labels = new ArrayList<>();
    for (RecoveredState state : ci.states()) {
      var excitation = excitations.get(state.number());
      boolean named = excitation != null && !excitation.character().isEmpty();
      labels.add(
          requireNonNull(irreps.get(state.number())).name()
              + (named ? ":" + requireNonNull(excitation).character() : ""));
    }
    return labels;
  }

  /** By the job's own irreps, by degeneracy, and by the selection rules. */
  private static void checkStates(RecoveredCi ci, Map<Integer, Irrep> irreps) {
    EnergyLevels levels = new EnergyLevels(List.of(ci));
    for (Eigenstate state : Eigenstate.chosen(ci)) {
      Irrep irrep = requireNonNull(irreps.get(state.number()));
      String own = String.valueOf(state.state().symmetry()).toUpperCase(Locale.ROOT);
      if (irrep.group().equalsIgnoreCase(ci.dataset().molecule().names().pointGroup())
          && !own.matches("A|NULL")) {
        assertThat(irrep.name().replace("'", "P")).isEqualToIgnoringCase(own.replace("'", "P"));
      } else if (irrep.group().matches("Kh|.infh|.infv") && !own.matches("A|NULL")) {
        assertThat(own).matches(CORRELATION.get(irrep.name()));
      }
      List<Eigenstate> level = levels.levelOf(state);
      assertThat(level).allMatch(member -> irrep.equals(irreps.get(member.number())));
      assertThat(level.size())
          .isLessThanOrEqualTo(
              irrep.name().matches("Do?")
                  ? 5
                  : irrep.name().matches("Po?")
                      ? 3
                      : irrep.name().matches("(Pi|Delta|E).*") ? 2 : 1);
    }
    for (var line :
        new Dipoles(new JobCache(List.of(ci), WORKERS)).transitions(Eigenstate.chosen(ci), ci)) {
      String pair =
          requireNonNull(irreps.get(line.fromState())).name().replace("Sigma", "Σ")
              + " "
              + requireNonNull(irreps.get(line.toState())).name().replace("Sigma", "Σ");
      if (pair.matches(
          ".*g.* .*g.*|.*u.* .*u.*|.o .o|S S|Σ.* Delta.*|Delta.* Σ.*|A1 A2|A2 A1|B1 B2|B2 B1")) {
        assertThat(Vector3.length(line.dipole())).as(pair).isLessThan(1e-3);
      }
    }
  }

  /** A π orbital has a node at each nucleus of these molecules, and a σ orbital has not. */
  private static void checkKinds(RecoveredCi ci, List<ActiveOrbital> orbitals) {
    Dataset dataset = ci.dataset();
    OrbitalSet set =
        CiOrbitals.of(dataset)
            .orElseThrow()
            .combined(dataset.space().core(), new ConfigurationOrbitals(ci).rotations());
    List<Atom> atoms = dataset.molecule().system().orElseThrow().geometry().atoms();
    double[][] nuclei = new double[3][];
    Arrays.setAll(nuclei, i -> atoms.stream().mapToDouble(atom -> atom.position()[i]).toArray());
    double[][] values =
        new OrbitalValues(dataset.molecule().system().orElseThrow(), set, 1e-9).at(nuclei);
    for (int at = 0; at < values.length; at++) {
      String kind = orbitals.get(at).kind();
      double largest = Arrays.stream(values[at]).map(Math::abs).max().orElseThrow();
      if (kind.matches("[σπ].?")) {
        assertThat(largest < 1e-2).as(kind + " " + largest).isEqualTo(kind.startsWith("π"));
      }
    }
  }

  private static double[][] rotation(Random random) {
    double[] x = Vector3.unit(random.doubles(3, -1, 1).toArray());
    double[] y = Vector3.unit(Vector3.cross(x, random.doubles(3, -1, 1).toArray()));
    return new double[][] {x, y, Vector3.cross(x, y)};
  }

  /** The job as if it had run without symmetry, on a molecule that is turned and moved. */
  private static RecoveredCi turned(RecoveredCi ci, double[][] rotation) {
    Dataset old = ci.dataset();
    var system = old.molecule().system().orElseThrow();
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : system.geometry().atoms()) {
      double[] r = Vector3.add(Vector3.apply(rotation, atom.position()), 1, rotation[0]);
      atoms.add(new Atom(atom.label(), atom.atomicNumber(), atom.charge(), r[0], r[1], r[2]));
    }
    OrbitalSet set = CiOrbitals.of(old).orElseThrow();
    double[] moved = new double[set.coefficients().length];
    for (int first = 0; first < moved.length; ) {
      for (Shell shell : system.basis().shells()) {
        List<String> components = Shell.components(shell.angularMomentum());
        for (String from : components) {
          double c =
              set.coefficients()[first + components.indexOf(from)] * Shell.primitiveFactor(1, from);
          spread(from, "", c, rotation, moved, first);
        }
        first += components.size();
      }
    }
    OrbitalSet orbitals = new OrbitalSet("", OrbitalSet.Kind.CI, set.functions(), moved, List.of());
    Molecule molecule =
        new Molecule(
            new Geometry(atoms),
            system.basis(),
            system.terms(),
            List.of(orbitals),
            MethodNames.UNKNOWN);
    Dataset dataset =
        new Dataset(
            old.source(),
            "",
            old.method(),
            old.energyKind(),
            old.space(),
            null,
            molecule,
            old.integrals(),
            old.states(),
            old.list());
    return new RecoveredCi(
        dataset,
        old.states().stream().map(state -> state.number()).collect(Collectors.toSet()),
        ci.densities(),
        false);
  }

  /** Multiplies out a monomial whose every factor becomes a sum of x, y and z. */
  private static void spread(
      String left, String done, double c, double[][] rotation, double[] into, int first) {
    if (left.isEmpty()) {
      String sorted =
          done.chars().sorted().mapToObj(Character::toString).collect(Collectors.joining());
      into[first + Shell.components(done.length()).indexOf(sorted)] +=
          c / Shell.primitiveFactor(1, sorted);
      return;
    }
    for (int i = 0; i < 3; i++) {
      spread(
          left.substring(1),
          done + "xyz".charAt(i),
          c * rotation[i][left.charAt(0) - 'x'],
          rotation,
          into,
          first);
    }
  }
}
