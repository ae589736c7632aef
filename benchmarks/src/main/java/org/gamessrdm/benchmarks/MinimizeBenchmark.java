package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.analysis.conditions.ConditionMatrices;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.EnergyProgram;
import org.gamessrdm.analysis.sdp.InteriorPoint;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.sdpa.SdpaFile;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.testkit.RealFiles;

/** Minimisations of water beside CSDP on our export of the same problem, and two large ones. */
final class MinimizeBenchmark implements Benchmark {
  private static final double TOLERANCE = 1e-5;

  @Override
  public String name() {
    return "minimize";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path minimal =
        RealFiles.find("variational/h2o-sto3g.fcidump")
            .orElse(bench.root().resolve("gamess-samples/water.FCIDUMP"));
    for (ConditionSet conditions : List.of(ConditionSet.PQG, ConditionSet.PQGT1T2)) {
      Problem small = singlet(minimal, 10, conditions);
      compare(bench, "water STO-3G, " + conditions, small, bench.warm(() -> solve(bench, small)));
    }
    Problem large =
        singlet(
            RealFiles.find("paper/h2o.fcidump")
                .orElse(bench.root().resolve("gamess-samples/paper/h2o.FCIDUMP")),
            10,
            ConditionSet.PQG);
    compare(bench, "water 6-31G, PQG, one run", large, bench.once(() -> solve(bench, large)));
    chain(bench, 20, ConditionSet.PQG);
    chain(bench, 10, ConditionSet.PQGT1T2);
    holeMatrix(bench);
  }

  private static Problem singlet(Path file, int electrons, ConditionSet conditions) {
    return new Problem(
        FcidumpReader.read(file).hamiltonian(), electrons / 2, electrons / 2, conditions);
  }

  /** By the method that the command would choose. */
  private static double solve(Bench bench, Problem problem) {
    Stopping stopping = new Stopping(TOLERANCE, new BoundaryPoint().defaults().iterations());
    Minimiser method =
        InteriorPoint.suits(problem, stopping) ? new InteriorPoint() : new BoundaryPoint();
    Minimum minimum = method.minimise(problem, stopping, bench.workers(), Progress.NONE);
    if (!minimum.converged()) {
      throw new IllegalStateException("the minimisation did not converge");
    }
    return minimum.energy();
  }

  /** The first iterations of the boundary-point method on a chain of hydrogen atoms. */
  private static void chain(Bench bench, int atoms, ConditionSet conditions) {
    RealFiles.find("variational/h" + atoms + "-sto3g.fcidump")
        .ifPresent(
            file -> {
              Problem problem = singlet(file, atoms, conditions);
              double seconds =
                  bench.once(
                      () ->
                          new BoundaryPoint()
                              .minimise(
                                  problem,
                                  new Stopping(TOLERANCE, 100),
                                  bench.workers(),
                                  Progress.NONE));
              bench.alone(
                  "H" + atoms + " STO-3G, " + conditions, seconds, "100 boundary-point iterations");
            });
  }

  /** Why the analysis has a closed form for Q, though Wick's theorem gives it with G, T1 and T2. */
  private static void holeMatrix(Bench bench) {
    int m = 40;
    DensityMatrices density =
        PairElements.density(
            m, 1, 1, (beta, i, j, k, l) -> 0, (i, j, k, l) -> 1.0 / (1 + i + j + k + l));
    Operator closed =
        new HoleMatrix(m, new SpinSector(1, 1)).of(SpinSector.blocksOf(density.blocks()));
    Operator general = ConditionMatrices.blocks(Condition.Q, density).get(1);
    double[] traces = new double[2];
    double ours = bench.warm(() -> traces[0] = SymmetricMatrix.of(m * m, closed.entries()).trace());
    double theirs =
        bench.warm(() -> traces[1] = SymmetricMatrix.of(m * m, general.entries()).trace());
    Bench.requireSame("the trace of Q", traces[0], traces[1], 1e-8);
    bench.compare("Q matrix, " + m + " orbitals", ours, "by Wick's theorem", theirs);
  }

  private static void compare(Bench bench, String work, Problem problem, double ours)
      throws IOException {
    EnergyProgram program = new EnergyProgram(problem, bench.workers());
    double energy = solve(bench, problem);
    try (Writer out = Files.newBufferedWriter(bench.scratch().resolve("water.dat-s"))) {
      SdpaFile.write(program, problem.conditions(), out);
    }
    // CSDP divides its gap by 1 plus the sizes of both objectives.
    double gap = TOLERANCE / (1 + 2 * Math.abs(energy - program.constant()));
    Files.writeString(
        bench.scratch().resolve("param.csdp"),
        String.format(Locale.ROOT, "axtol=1e-7%natytol=1e-7%nobjtol=%e%n", gap));
    Path log = bench.scratch().resolve("csdp.log");
    ProcessBuilder csdp =
        new ProcessBuilder("csdp", "water.dat-s")
            .directory(bench.scratch().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    boolean small = problem.orbitals() < 10;
    double theirs = Double.POSITIVE_INFINITY;
    try {
      // Threads can slow it on a small problem, so there it gets the better of the two.
      for (int threads = small ? 1 : Bench.THREADS; threads <= Bench.THREADS; threads++) {
        csdp.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
        csdp.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
        Runnable run = () -> finish(csdp);
        theirs = Math.min(theirs, small ? bench.warm(run) : bench.once(run));
      }
    } catch (UncheckedIOException missing) {
      bench.alone(work, ours, "csdp is not installed");
      return;
    }
    Matcher objective =
        Pattern.compile("Dual objective value: (\\S+)").matcher(Files.readString(log));
    double found =
        objective.find() ? program.constant() + Double.parseDouble(objective.group(1)) : Double.NaN;
    Bench.requireSame("the energy", energy, found, 2 * TOLERANCE);
    bench.compare(work, ours, "CSDP", theirs);
  }

  private static void finish(ProcessBuilder command) {
    try {
      command.start().onExit().join();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
