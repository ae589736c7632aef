package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.BatchResult;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Archive.Entry;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a second run into a folder replaces, keeps and sets aside. */
class RerunsTest {
  private static final Options PLAIN = Options.defaults().threads(1);

  @TempDir Path root;
  private Path archive;
  private Path lih;
  private Path nh2;
  private Path out;
  private Options into;

  @BeforeEach
  void makeArchive() throws IOException {
    archive = root.resolve("alice/logs");
    lih = Folder.sample("lih.log", archive.resolve("lih.log"));
    nh2 = Folder.sample("nh2.log", archive.resolve("nh2.log"));
    out = root.resolve("out");
    into = PLAIN.output(out);
  }

  private List<String> tabulated() throws IOException {
    GamessRdm.table(List.of(out), root.resolve("t"), PLAIN.columns("file", "energy"));
    return Folder.column(root.resolve("t/table.csv"), "file");
  }

  private static List<String> statuses(Path dataset) throws IOException {
    return GamessRdm.load(dataset, PLAIN).states().stream()
        .map(s -> s.status())
        .distinct()
        .toList();
  }

  @Test
  void aDatasetWithNoRecordIsKeptWholeAndStillOpens() throws IOException {
    GamessRdm.load(lih, PLAIN).writeDataset(out);
    Files.delete(out.resolve(".gamess-rdm-files"));
    Map<String, String> copied = Folder.contents(out);
    GamessRdm.load(nh2, PLAIN.state(1)).writeDataset(out);
    assertThat(Folder.contents(out.resolve("earlier-1"))).isEqualTo(copied);
    assertThat(statuses(out.resolve("earlier-1"))).containsExactly("verified");
    assertThat(out.resolve("state-3.csv")).doesNotExist();
  }

  @Test
  void aRunWithoutOtherOrdersAndConditionsKeepsThem() throws IOException {
    GamessRdm.analyze(lih, into.state(1).orders(1).conditions());
    Map<String, String> rich = Folder.contents(out);
    GamessRdm.analyze(lih, into.state(1));
    for (String name : List.of("orders.csv", "conditions.csv")) {
      assertThat(out.resolve(name)).doesNotExist();
      assertThat(out.resolve("earlier-1/" + name)).hasContent(rich.get(name));
    }
  }

  @Test
  void aFilterPassesOverAJobWithNoSuchState() throws IOException {
    GamessRdm.analyzeAll(List.of(archive), into);
    Map<String, String> before = Folder.contents(out.resolve("jobs/nh2.rdm"));
    Map<String, String> allStates = Folder.contents(out.resolve("jobs/lih.rdm"));
    BatchResult triplets = GamessRdm.analyzeAll(List.of(archive), into.multiplicity(3));
    assertThat(triplets.withoutState()).containsExactly(nh2.toString());
    assertThat(Folder.column(out.resolve("summary.csv"), "multiplicity")).containsExactly("3");
    assertThat(Folder.contents(out.resolve("jobs/nh2.rdm"))).isEqualTo(before);
    assertThat(out.resolve("jobs/lih.rdm/earlier-1/summary.csv"))
        .hasContent(allStates.get("summary.csv"));

    before = Folder.contents(out);
    assertThatThrownBy(() -> GamessRdm.analyzeAll(List.of(archive), into.multiplicity(9)))
        .hasMessageContaining("expected a job with a state of multiplicity 9");
    assertThat(Folder.contents(out)).isEqualTo(before);
  }

  /** A task whose every job finds the disk full. */
  private record FullDisk(String command, Selection selection, Path output, String settings)
      implements Task {
    @Override
    public Path path(Entry entry) {
      return output.resolve("jobs").resolve(entry.place() + ".rdm");
    }

    @Override
    public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
      throw new IOException("No space left on device");
    }

    @Override
    public void merge(
        List<Batch.Done> jobs, List<Path> sources, Destination folder, Workers workers) {}

    @Override
    public void fail(String reason, ResultFiles files) throws IOException {
      files.writeFailure(reason);
    }
  }

  @Test
  void aFailureLeavesTheResultsOfAnUnchangedLog() throws IOException {
    GamessRdm.analyzeAll(List.of(archive), into);
    Map<String, String> before = Folder.contents(out.resolve("jobs"));
    Context context = new Context(new Workers(1), Progress.NONE, unused -> {});
    Task task = new FullDisk("analyze", Selection.DEFAULT, out, "");
    assertThat(Batch.run(task, List.of(archive), null, true, context).jobs())
        .hasSize(2)
        .allMatch(job -> job.outcomes().get(0).verdict().status() == Status.FAILED);
    assertThat(Folder.contents(out.resolve("jobs"))).isEqualTo(before);
  }

  @Test
  void aVerifiedDatasetOutlivesATruncatedRerun() throws IOException {
    Path log = Files.copy(RealFiles.data("logs/genci_c2.log"), root.resolve("c2.log"));
    Path deck = Files.copy(RealFiles.data("logs/genci_c2.inp"), root.resolve("c2.inp"));
    GamessRdm.analyze(log, into.saveDataset());
    GamessRdm.convert(log, "dataset", root.resolve("ds"), PLAIN);
    Files.delete(deck);
    GamessRdm.analyze(log, into.saveDataset());
    GamessRdm.convert(log, "dataset", root.resolve("ds"), PLAIN.asRead());
    assertThat(Folder.column(out.resolve("summary.csv"), "status")).contains("truncated");
    assertThat(Folder.column(out.resolve("earlier-1/summary.csv"), "status"))
        .containsExactly("verified");
    assertThat(statuses(out.resolve("dataset"))).containsExactly("verified");
    assertThat(statuses(root.resolve("ds/earlier-1"))).containsExactly("verified");
  }

  @Test
  void aCopyWithNoRecordIsTheUsers() throws IOException {
    GamessRdm.analyze(lih, into);
    Path copies = Files.createDirectory(root.resolve("ms"));
    for (Path file : GamessRdm.table(List.of(out), root.resolve("t"), PLAIN)) {
      Files.copy(file, copies.resolve(file.getFileName()));
    }
    String edited = Files.readString(copies.resolve("table.md")).replace("LiH", "HLi");
    Files.writeString(copies.resolve("table.md"), edited);
    GamessRdm.table(List.of(out), copies, PLAIN);
    assertThat(copies.resolve("table.1.md")).hasContent(edited);
  }

  @Test
  void anotherJobOfTheSameNameIsKept() throws IOException {
    for (String year : List.of("y23", "y24")) {
      Folder.sample(year.equals("y23") ? "lih.log" : "nh2.log", root.resolve(year + "/job.log"));
      GamessRdm.convertAll(List.of(root.resolve(year)), "dataset", out, PLAIN);
    }
    GamessRdm.analyzeAll(List.of(out), PLAIN.output(root.resolve("both")));
    assertThat(Folder.column(root.resolve("both/summary.csv"), "formula")).hasSize(2);

    GamessRdm.analyze(Files.move(lih, root.resolve("job.o1001")), PLAIN.write());
    GamessRdm.analyze(Files.move(nh2, root.resolve("job.o1002")), PLAIN.write());
    assertThat(Folder.column(root.resolve("job.rdm/earlier-1/summary.csv"), "file"))
        .containsExactly("job.o1001");
    assertThat(Folder.column(root.resolve("job.rdm/summary.csv"), "file"))
        .containsExactly("job.o1002");
  }

  @Test
  void aDeckThatIsRunAgainOrALogThatIsMovedIsTheSameJob() throws IOException {
    GamessRdm.analyze(lih, into.saveDataset());
    Files.writeString(lih, Files.readString(lih) + "another day, another node\n");
    assertThat(GamessRdm.analyze(lih, into.saveDataset()).warnings()).isEmpty();
    Path moved = Files.move(lih, root.resolve("moved.log"));
    assertThat(GamessRdm.analyze(moved, into.saveDataset()).warnings()).isEmpty();
  }

  @Test
  void aFileThatIsNamedAsTheOutputIsKeptIfWeDidNotWriteIt() throws IOException {
    GamessRdm.analyze(lih, into);
    Path paper = Files.writeString(root.resolve("paper.tex"), "my manuscript");
    GamessRdm.table(List.of(out), paper, PLAIN);
    assertThat(root.resolve("paper.1.tex")).hasContent("my manuscript");
    String log = Files.readString(nh2);
    GamessRdm.convert(lih, "molden", nh2, PLAIN);
    assertThat(archive.resolve("nh2.1.log")).hasContent(log);
  }

  @Test
  void theRowsOfARemovedLogDoNotReturnAndThoseOfAnotherBatchStay() throws IOException {
    Path other = Folder.sample("water.log", root.resolve("more/water.log")).getParent();
    GamessRdm.analyzeAll(List.of(other), into);
    GamessRdm.analyzeAll(List.of(archive), into.block("all"));
    Files.delete(nh2);
    GamessRdm.analyzeAll(List.of(archive), into.block("all"));
    assertThat(tabulated()).containsExactlyInAnyOrder("logs/lih.log", "more/water.log");
    assertThat(out.resolve("jobs/nh2.rdm.earlier-1/summary.csv")).exists();

    GamessRdm.analyze(lih, into);
    assertThat(tabulated()).contains("lih.log");
  }

  @Test
  void anotherJobsDatasetDoesNotStayAmongNewResults() throws IOException {
    GamessRdm.analyze(lih, into.saveDataset());
    GamessRdm.analyze(lih, into);
    assertThat(out.resolve("dataset/dataset.json")).exists();
    GamessRdm.analyze(nh2, into);
    assertThat(out.resolve("dataset")).doesNotExist();
    assertThat(statuses(out.resolve("dataset.earlier-1"))).containsExactly("verified");
    assertThat(tabulated()).containsExactly("nh2.log");
  }

  @Test
  void aMinimumLeavesNoTableOfTheStatesBesideIt() throws IOException {
    GamessRdm.analyze(lih, into);
    Path integrals = Folder.sample("water.FCIDUMP", root.resolve("water.FCIDUMP"));
    GamessRdm.minimize(integrals, into.frozenCore(4).conditions(Options.Conditions.PQ));
    assertThat(out.resolve("states.csv")).doesNotExist();
    assertThat(out.resolve("earlier-1/states.csv")).exists();
  }

  @Test
  void resultsHoldNoFolderAboveWhatWasNamed() throws IOException {
    Files.writeString(archive.resolve("bad.log"), "not GAMESS\n");
    Files.writeString(archive.resolve("nh2.FCIDUMP"), "&FCI NORB=damaged\n");
    Path twin = Folder.sample("nh2.log", root.resolve("alice/old/lih.log"));
    GamessRdm.analyze(nh2, PLAIN.output(out.resolve("a")).saveDataset());
    GamessRdm.analyzeAll(List.of(archive), PLAIN.output(out.resolve("b")));
    GamessRdm.analyzeAll(List.of(lih, twin), PLAIN.output(out.resolve("c")));
    GamessRdm.convertAll(List.of(archive), "molden", out.resolve("d"), PLAIN);
    Path rdm = root.resolve("alice/rdm.npz");
    GamessRdm.convert(nh2, "npz", rdm, PLAIN);
    GamessRdm.check(rdm, PLAIN.output(out.resolve("e")));
    Path unfit = Folder.sample("water.FCIDUMP", root.resolve("alice/scratch/water.FCIDUMP"));
    GamessRdm.analyzeAll(List.of(lih, twin), PLAIN.integrals(unfit).output(out.resolve("f")));
    assertThat(Folder.contents(out))
        .allSatisfy((name, text) -> assertThat(name + text).as(name).doesNotContain("alice"));
    assertThat(Folder.column(out.resolve("b/summary.csv"), "file"))
        .containsExactly("logs/bad.log", "logs/lih.log", "logs/nh2.log");
    assertThat(Folder.column(out.resolve("c/summary.csv"), "file"))
        .containsExactly("logs/lih.log", "old/lih.log");

    Path typed = Path.of("").toAbsolutePath().relativize(lih);
    GamessRdm.analyze(typed, into);
    assertThat(Folder.column(out.resolve("summary.csv"), "file")).containsExactly(typed.toString());
  }

  @Test
  void permissionsSurviveARerun() throws IOException {
    GamessRdm.analyze(lih, into);
    Path summary = out.resolve("summary.csv");
    Files.setPosixFilePermissions(summary, PosixFilePermissions.fromString("rw-------"));
    GamessRdm.analyze(lih, into.spinCenter());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(summary)))
        .isEqualTo("rw-------");
  }
}
