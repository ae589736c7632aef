package org.gamessrdm.benchmarks;

import static org.gamessrdm.benchmarks.Bench.WORKERS;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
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
import org.gamessrdm.benchmarks.Bench.Peer;
import org.gamessrdm.benchmarks.Bench.Timed;
import org.gamessrdm.converters.sdpa.SdpaFile;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;

/** Minimisations of water beside CSDP on our export of the same problem, and two large ones. */
final class MinimizeBenchmark {
  private static final double TOLERANCE = 1e-5;

  private MinimizeBenchmark() {}

  static void run(Bench bench) throws IOException {
    Path minimal =
        RealFiles.find("variational/h2o-sto3g.fcidump").orElse(Bench.sample("water.FCIDUMP"));
    for (ConditionSet conditions : List.of(ConditionSet.PQG, ConditionSet.PQGT1T2)) {
      Problem small = singlet(minimal, 10, conditions);
      compare(bench, "water STO-3G, " + conditions, small, Bench.warm(() -> solve(small)));
    }
    Path split = RealFiles.find("paper/h2o.fcidump").orElse(Bench.sample("paper/h2o.FCIDUMP"));
    Problem large = singlet(split, 10, ConditionSet.PQG);
    compare(bench, "water 6-31G, PQG, one run", large, Bench.once(() -> solve(large)));
    holeMatrix();
    chain(20, ConditionSet.PQG);
    chain(10, ConditionSet.PQGT1T2);
  }

  private static Problem singlet(Path file, int electrons, ConditionSet conditions) {
    return new Problem(
        FcidumpReader.read(file).hamiltonian(), electrons / 2, electrons / 2, conditions);
  }

  /** By the method that the command would choose. */
  private static double solve(Problem problem) {
    Stopping stopping = new Stopping(TOLERANCE, new BoundaryPoint().defaults().iterations());
    Minimiser method =
        InteriorPoint.suits(problem, stopping) ? new InteriorPoint() : new BoundaryPoint();
    Minimum minimum = method.minimise(problem, stopping, WORKERS, Progress.NONE);
    if (!minimum.converged()) {
      throw new IllegalStateException("the minimisation did not converge");
    }
    return minimum.energy();
  }

  /** The first iterations of the boundary-point method on a chain of hydrogen atoms. */
  private static void chain(int atoms, ConditionSet conditions) {
    Problem problem =
        singlet(Bench.real("variational/h" + atoms + "-sto3g.fcidump"), atoms, conditions);
    Stopping stopping = new Stopping(TOLERANCE, 100);
    double seconds =
        Bench.once(() -> new BoundaryPoint().minimise(problem, stopping, WORKERS, Progress.NONE));
    Bench.alone("H" + atoms + " STO-3G, " + conditions, seconds, "100 boundary-point iterations");
  }

  /** Why the analysis has a closed form for Q, though Wick's theorem gives it with G, T1 and T2. */
  private static void holeMatrix() {
    int m = 40;
    DensityMatrices density =
        PairElements.density(
            m, 1, 1, (beta, i, j, k, l) -> 0, (i, j, k, l) -> 1.0 / (1 + i + j + k + l));
    Operator closed =
        new HoleMatrix(m, new SpinSector(1, 1)).of(SpinSector.blocksOf(density.blocks()));
    Operator general = ConditionMatrices.blocks(Condition.Q, density).get(1);
    double[] traces = new double[2];
    double ours = Bench.warm(() -> traces[0] = SymmetricMatrix.of(m * m, closed.entries()).trace());
    double theirs =
        Bench.warm(() -> traces[1] = SymmetricMatrix.of(m * m, general.entries()).trace());
    Peer wick = new Peer("by Wick's theorem", theirs, traces[1]);
    Bench.compare("Q matrix, " + m + " orbitals", new Timed(ours, traces[0]), wick, 1e-8);
  }

  private static void compare(Bench bench, String work, Problem problem, double ours)
      throws IOException {
    EnergyProgram program = new EnergyProgram(problem, WORKERS);
    double energy = solve(problem);
    try (Writer out = Files.newBufferedWriter(bench.scratch().resolve("water.dat-s"))) {
      SdpaFile.write(program, problem.conditions(), out);
    }
    // CSDP divides its gap by 1 plus the sizes of both objectives.
    double gap = TOLERANCE / (1 + 2 * Math.abs(energy - program.constant()));
    Files.writeString(
        bench.scratch().resolve("param.csdp"),
        String.format(Locale.ROOT, "axtol=1e-7%natytol=1e-7%nobjtol=%e%n", gap));
    ProcessBuilder csdp =
        new ProcessBuilder("csdp", "water.dat-s").directory(bench.scratch().toFile());
    AtomicReference<String> log = new AtomicReference<>("");
    boolean small = problem.orbitals() < 10;
    double theirs = Double.POSITIVE_INFINITY;
    try {
      // Threads can slow it on a small problem, so there it gets the better of the two.
      for (int threads = small ? 1 : Bench.THREADS; threads <= Bench.THREADS; threads++) {
        csdp.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
        csdp.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
        Runnable run = () -> log.set(Program.run(csdp).out());
        theirs = Math.min(theirs, small ? Bench.warm(run) : Bench.once(run));
      }
    } catch (IllegalStateException missing) {
      Bench.alone(work, ours, "csdp is not installed");
      return;
    }
    Matcher objective = Pattern.compile("Dual objective value: (\\S+)").matcher(log.get());
    double found =
        objective.find() ? program.constant() + Double.parseDouble(objective.group(1)) : Double.NaN;
    Bench.compare(work, new Timed(ours, energy), new Peer("CSDP", theirs, found), 2 * TOLERANCE);
  }
}
