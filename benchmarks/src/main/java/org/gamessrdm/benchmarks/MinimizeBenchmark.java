package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.EnergyProgram;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.export.SdpaFile;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.io.Author;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.testkit.RealFiles;

/** The boundary-point method on water under PQG, beside CSDP on our export of the same problem. */
final class MinimizeBenchmark implements Benchmark {
  private static final double TOLERANCE = 1e-5;

  @Override
  public String name() {
    return "minimize";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Problem small =
        water(
            RealFiles.find("variational/h2o-sto3g.fcidump")
                .orElse(bench.root().resolve("gamess-samples/water.FCIDUMP")));
    compare(bench, "water STO-3G", small, bench.warm(() -> solve(bench, small)));
    Problem large =
        water(
            RealFiles.find("paper/h2o.fcidump")
                .orElse(bench.root().resolve("gamess-samples/paper/h2o.FCIDUMP")));
    compare(bench, "water 6-31G, one run", large, bench.once(() -> solve(bench, large)));
  }

  private static Problem water(Path file) {
    return new Problem(FcidumpReader.read(file).hamiltonian(), 5, 5, ConditionSet.PQG);
  }

  private static double solve(Bench bench, Problem problem) {
    Stopping stopping = new Stopping(TOLERANCE, new BoundaryPoint().defaults().iterations());
    Minimum minimum =
        new BoundaryPoint().minimise(problem, stopping, bench.workers(), Progress.NONE);
    if (!minimum.converged()) {
      throw new IllegalStateException("the minimisation did not converge");
    }
    return minimum.energy();
  }

  private static void compare(Bench bench, String work, Problem problem, double ours)
      throws IOException {
    EnergyProgram program = new EnergyProgram(problem, bench.workers());
    double energy = solve(bench, problem);
    OutputFolder.writeText(
        bench.scratch().resolve("water.dat-s"),
        Author.of("benchmark", List.of(), System.err::println),
        out -> SdpaFile.write(program, problem.conditions(), out));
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
    double theirs = Double.POSITIVE_INFINITY;
    try {
      // Threads can slow it on a small problem, so there it gets the better of the two.
      for (int threads = ours < 1 ? 1 : Bench.THREADS; threads <= Bench.THREADS; threads++) {
        csdp.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
        csdp.environment().put("OPENBLAS_NUM_THREADS", Integer.toString(threads));
        Runnable run = () -> finish(csdp);
        theirs = Math.min(theirs, ours < 1 ? bench.warm(run) : bench.once(run));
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
