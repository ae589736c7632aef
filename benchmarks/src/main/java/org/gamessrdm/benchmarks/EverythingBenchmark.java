package org.gamessrdm.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.Calculation;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.testkit.RandomStates;

/**
 * Each command, export and library step, cold, on a small input and on one about ten times larger.
 * A step whose time or memory stands out from its neighbours' has a gap to mend.
 */
final class EverythingBenchmark {
  /** In order, since later steps read what earlier ones wrote. "a|b" is small, then large. */
  private static final String COMMANDS =
      """
      inspect cas.log
      analyze cas.log -o plain
      analyze cas.log -o orders --order 3
      analyze cas.log -o conditions --conditions
      analyze cas.log -o properties --all-properties
      convert cas.log -o saved
      analyze saved -o again
      analyze jobs -o batch
      convert jobs -o datasets
      table batch -o merged
      solve lih.log --nelec 6|10 --multiplicity 1 --states 2 --save-dataset -o fci
      minimize water.log|lih.log --conditions PQ -o minimum
      purify minimum/minimum.npz -o pure.npz
      check pure.npz -o checked
      """;

  private interface Step {
    Object on(Calculation loaded) throws IOException;
  }

  private static final Map<String, Step> LIBRARY =
      Map.of(
          "load", Calculation::states,
          "determinants", loaded -> loaded.states().get(0).vector().determinants().toList(),
          "twoRdm", loaded -> loaded.states().get(0).density().twoRdm(),
          "tables", loaded -> Analysis.tableNames().stream().map(loaded.analyze()::table).toList());

  private EverythingBenchmark() {}

  /** One step of the library, in a Java that has none of the launcher's options. */
  public static void main(String[] words) throws IOException {
    requireNonNull(LIBRARY.get(words[0])).on(GamessRdm.load(Path.of(words[1])));
  }

  static void run(Bench bench) throws IOException {
    Bench small = inputs(bench, 10, 20);
    Bench large = inputs(bench, 12, 200);

    List<String> steps = new ArrayList<>(COMMANDS.lines().toList());
    for (String format : ExportFormat.labels(all -> true)) {
      steps.add("convert fci/dataset --state 2 --to " + format + " -o as-" + format);
    }
    LIBRARY.keySet().stream().sorted().forEach(step -> steps.add(step + " fci/dataset"));
    for (String step : steps) {
      Bench.report(launch(small, step, 0) + "; " + launch(large, step, 1), "%s", step);
    }
  }

  private static Bench inputs(Bench bench, int orbitals, int jobs) throws IOException {
    Path folder = Files.createDirectory(bench.scratch().resolve("cas" + orbitals));
    ActiveSpace space = new ActiveSpace(0, orbitals, orbitals / 2, orbitals / 2);
    TableLog.write(RandomStates.vector(space, 1, 24), folder.resolve("cas.log"));
    for (String name : List.of("lih.log", "water.log", "water.FCIDUMP")) {
      Files.copy(Bench.sample(name), folder.resolve(name));
    }
    WholeRuns.fillArchive(folder.resolve("jobs"), jobs);
    return new Bench(folder);
  }

  private static String launch(Bench bench, String step, int size) throws IOException {
    Object[] words =
        Stream.of(step.split(" "))
            .map(word -> word.contains("|") ? word.split("\\|", 2)[size] : word)
            .toArray();
    String classes = System.getProperty("java.class.path");
    Launch run =
        LIBRARY.containsKey(words[0].toString())
            ? Launch.java(
                bench, "-cp", classes, EverythingBenchmark.class.getName(), words[0], words[1])
            : Launch.of(bench, words);
    return String.format(Locale.ROOT, "%6.2f s %5.0f MB", run.seconds(), run.peakMegabytes());
  }
}
