package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Options;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random sequences of commands and accidents on one folder. After each step, all that the user
 * wrote is still there, and so is the best result that each state of each job has ever had.
 */
class NothingIsLostTest {
  private static final int STEPS = 30;
  private static final List<String> WORST_FIRST = List.of("truncated", "unchecked", "verified");
  private static final List<String> LOGS = List.of("y23/job.log", "y23/other.log", "y24/job.log");
  private static final List<String> SAMPLES = List.of("lih.log", "nh2.log", "water.log");
  private static final Pattern SOURCE = Pattern.compile("\"sha256\" *: *\"(\\w+)\"");
  private static final Pattern STATE =
      Pattern.compile("\"number\" *: *(\\d+),[^{}]*?\"status\" *: *\"(\\w+)\"");

  @TempDir Path root;
  private Path out;
  private Random random;
  private final List<String> history = new ArrayList<>();
  private final Set<String> usersWords = new HashSet<>();
  private final Map<String, Integer> best = new HashMap<>();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void nothingOfTheUsersAndNoBestResultIsEverGone(long seed) throws IOException {
    random = new Random(seed);
    out = Files.createDirectory(root.resolve("out"));
    for (int job = 0; job < LOGS.size(); job++) {
      Folder.sample(SAMPLES.get(job), root.resolve(LOGS.get(job)));
    }
    for (int step = 0; step < STEPS; step++) {
      try {
        takeAStep();
      } catch (GamessRdmException refused) {
        assertThat(refused).hasMessageNotContaining("internal error");
        history.add("which fails");
      }
      Map<String, String> files = Folder.contents(out);
      assertThat(usersWords)
          .as("%s", history)
          .allMatch(words -> files.values().stream().anyMatch(text -> text.contains(words)));
      Map<String, Integer> now = results(files);
      best.forEach(
          (state, rank) ->
              assertThat(now.getOrDefault(state, -1))
                  .as("%s after %s", state, history)
                  .isGreaterThanOrEqualTo(rank));
      best.putAll(now);
    }
    assertThat(best.keySet()).anyMatch(key -> key.startsWith("summary"));
    assertThat(best.keySet()).anyMatch(key -> key.startsWith("dataset"));
  }

  private void takeAStep() throws IOException {
    Path log = root.resolve(pick(LOGS));
    int kind = random.nextInt(12);
    int choice = random.nextInt(6);
    history.add(kind + "/" + choice + " on " + root.relativize(log));
    Options all = Options.defaults().threads(1);
    Options options =
        List.of(all, all, all.asRead(), all.state(1), all.state(2), all.multiplicity(3))
            .get(choice);
    List<Path> archive = List.of(log.getParent());
    switch (kind) {
      case 0 -> GamessRdm.analyze(log, options.output(out));
      case 1, 2 -> GamessRdm.analyze(log, options.output(out).saveDataset());
      case 3, 4 -> GamessRdm.analyzeAll(archive, options.output(out).saveDataset());
      case 5 -> GamessRdm.convert(log, "dataset", out.resolve("job"), options);
      case 6 -> GamessRdm.convertAll(archive, "dataset", out, options);
      case 7 -> {
        GamessRdm.convert(log, "molden", out.resolve("paper.tex"), options);
        GamessRdm.table(List.of(out), out.resolve("paper.tex"), all);
      }
      case 8, 9 -> writeAsTheUser();
      case 10 -> Folder.sample(pick(SAMPLES), log);
      default -> {
        if (random.nextBoolean()) {
          Files.writeString(log, "the job never started\n");
        } else {
          Files.deleteIfExists(log);
        }
      }
    }
  }

  /** Adds a line to a result, or to a file of the user's under a name that the commands want. */
  private void writeAsTheUser() throws IOException {
    List<String> names = new ArrayList<>(List.of("report.tex", "paper.tex", "states.csv"));
    if (random.nextInt(3) > 0) {
      Folder.contents(out).keySet().stream()
          .filter(name -> !name.endsWith(".gamess-rdm-files"))
          .forEach(names::add);
    }
    String words = "note " + history.size() + " of the user\n";
    Files.writeString(
        out.resolve(pick(names)),
        words,
        StandardCharsets.ISO_8859_1,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    usersWords.add(words);
  }

  /** The rank of the best status that any summary or dataset gives each state of each molecule. */
  private static Map<String, Integer> results(Map<String, String> files) throws IOException {
    Map<String, Integer> ranks = new HashMap<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (file.getKey().matches("(.*/)?summary[.\\d]*csv")) {
        for (CSVRecord row : Folder.rows(file.getValue())) {
          if (row.isConsistent() && !row.get("status").equals("failed")) {
            String state = "summary " + row.get("title") + " " + row.get("state");
            ranks.merge(state, WORST_FIRST.indexOf(row.get("status")), Math::max);
          }
        }
      } else if (file.getKey().matches("(.*/)?dataset[.\\d]*json")) {
        Matcher source = SOURCE.matcher(file.getValue());
        assertThat(source.find()).isTrue();
        for (Matcher found = STATE.matcher(file.getValue()); found.find(); ) {
          String state = "dataset " + source.group(1) + " " + found.group(1);
          ranks.merge(state, WORST_FIRST.indexOf(found.group(2)), Math::max);
        }
      }
    }
    return ranks;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
