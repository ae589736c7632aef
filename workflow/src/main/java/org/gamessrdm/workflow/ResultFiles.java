package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Contents;
import org.gamessrdm.files.Destination;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * The last step: it writes what a command has made of one input, and tells the {@link Destination}
 * which job that is and how good each state is.
 *
 * @param path the file or folder that the destination stands for
 */
public record ResultFiles(String command, Input input, Path path, Destination destination) {
  /** The kind of the reports of any command, for one job or a batch. */
  public static final String RESULTS = "results";

  /** Under a job's results, the folder that has those of each block. */
  public static final String BLOCKS = "blocks";

  /** The kind of a dataset's files, and their folder under a job's results. */
  private static final String DATASET = "dataset";

  /**
   * Where a command writes what it makes of one input.
   *
   * @param output the file or folder that the user named; null for the folder beside the input
   */
  public static ResultFiles of(
      String command, Input input, Selection selection, @Nullable Path output, Context context)
      throws IOException {
    String suffix = command.equals("solve") ? ".fci" : command.equals("minimize") ? ".min" : "";
    String name = (input.path() == null ? "stdin" : input.stem()) + suffix;
    Path path = output == null ? beside(input, name) : output;
    List<Path> inputs = new ArrayList<>(Job.filesOf(input, selection));
    // The shell may have opened standard input on a file.
    inputs.add(requireNonNullElse(input.path(), Input.STANDARD_FILE));
    Destination run =
        Destination.of(requireNonNullElse(output, Path.of("")), inputs, context.warnings());
    return new ResultFiles(command, input, path, run.at(path));
  }

  /** The folder {@code NAME.rdm} beside an input. */
  public static Path beside(Input input, String name) {
    Path file = input.path();
    if (file == null) {
      return Path.of(name + ".rdm");
    }
    boolean plain = String.valueOf(file.getFileName()).equals(input.fileName());
    return (plain ? file : file.toAbsolutePath().normalize()).resolveSibling(name + ".rdm");
  }

  /** The files of the same job in a folder under this one. */
  public ResultFiles under(Path folder) {
    Path own = path.resolve(folder);
    return new ResultFiles(command, input, own, destination.at(own));
  }

  /** Refuses a folder or an input as the file to write, before any work is spent. */
  public void requireFile() throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException(
          path.toString(),
          "expected a file to write, found a folder; name the file itself with -o");
    }
    destination.requireNoInput(path);
  }

  /** Refuses what cannot take an export in this format, before any work is spent. */
  public void requireExport(ExportFormat format) throws IOException {
    if (!format.isFolder()) {
      requireFile();
    }
  }

  /** Refuses to write a dataset over the one that is read, before any work is spent. */
  public void requireDataset() throws IOException {
    destination.requireNoInput(path.resolve(DatasetReader.MANIFEST));
  }

  /** The dataset that is saved with the results. */
  public ResultFiles savedDataset() {
    return under(Path.of(DATASET));
  }

  /** Writes the reports, and the dataset into {@code dataset/} if it is wanted. */
  public void writeResults(Job job, JobResult result, boolean withDataset) throws IOException {
    ResultFiles saved = savedDataset();
    Contents contents = contents(RESULTS, job);
    if (withDataset && saved.holdsBetterDataset(contents)) {
      destination.warn(saved.path + ": not replaced, since its states have a better status");
    } else if (withDataset) {
      saved.writeDataset(job);
    }
    // A state without its eigenvalues counts as another state, so it never replaces one with them.
    Map<String, Status> findings = new HashMap<>(contents.findings());
    for (JobState one : result.states()) {
      StateResult state = one.result();
      String name = name(one.dataset(), one.state());
      // Other orders and the conditions may have taken hours, so a run without them keeps them.
      Status status = state.verdict().status();
      state.orders().forEach(figures -> findings.put(name + " order " + figures.order(), status));
      if (state.conditions() != null) {
        findings.put(name + " conditions", status);
      }
      if (state.verdict().has(NoteCode.NOT_ANALYZED)) {
        findings.put(name + " not analyzed", findings.remove(name));
      }
    }
    writeReports(
        contents.with(findings),
        out -> Reports.ofJob(result, job.context().workers()::forEach, out));
  }

  /** A saved dataset is meant to outlive the scratch files, without which a rerun may do worse. */
  private boolean holdsBetterDataset(Contents fresh) throws IOException {
    return destination
        .whole(DATASET)
        .filter(old -> old.isOfSameJob(fresh) && !fresh.addsTo(old))
        .filter(old -> !old.findings().entrySet().containsAll(fresh.findings().entrySet()))
        .isPresent();
  }

  /** Writes a job's reports, and moves any other job's dataset and blocks out from among them. */
  public void writeReports(Contents contents, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    destination.write(contents, files);
    setAsideParts(old -> !old.isOfSameJob(contents), "it is another job's");
  }

  private void setAsideParts(Predicate<Contents> isStale, String reason) throws IOException {
    List<Destination> parts = new ArrayList<>(under(Path.of(BLOCKS)).destination.below(Set.of()));
    parts.add(savedDataset().destination);
    for (Destination part : parts) {
      part.setAside(DATASET, isStale, reason);
    }
    for (Destination part : parts) {
      part.setAside(RESULTS, isStale, reason);
    }
  }

  /** Says that the job has failed, unless the folder has results of the input as it still is. */
  public void writeFailure(String reason) throws IOException {
    Contents.Origin origin = origin();
    Contents old = destination.recorded(RESULTS).orElse(null);
    if (old == null || old.isFailure() || !old.origin().isSameInput(origin)) {
      destination.write(
          new Contents(RESULTS, Set.of(), Map.of("", Status.FAILED), origin),
          out -> Reports.ofFailure(input.label(), reason, out));
      setAsideParts(part -> !part.origin().isSameInput(origin), "its input has changed");
    }
  }

  /** For a job that is passed over: its results stay, unless its input has changed since. */
  public void passOver() throws IOException {
    Contents.Origin origin = origin();
    Predicate<Contents> isStale = old -> !old.origin().isSameInput(origin);
    if (destination.recorded(RESULTS).filter(isStale).isPresent()) {
      setAsideParts(isStale, "its input has changed");
      destination.setAside(RESULTS, isStale, "its input has changed");
    }
  }

  /** Writes the dataset. */
  public void writeDataset(Job job) throws IOException {
    requireDataset();
    destination.write(contents(DATASET, job), job::writeDataset);
  }

  /** Writes an export. */
  public void writeExport(Job job, Export export) throws IOException {
    Map<String, Status> findings = new HashMap<>();
    export
        .states()
        .forEach(one -> findings.put(name(one.dataset(), one.state()), one.verdict().status()));
    Contents contents = contents(export.isFolder() ? command : fileKind(), job).with(findings);
    OutputFolder.Content<OutputFolder> files =
        out -> export.write(out, String.valueOf(path.getFileName()));
    if (export.isFolder()) {
      destination.write(contents, files);
    } else {
      destination.writeAsFile(contents, files);
    }
  }

  /**
   * Writes a command's own files into the folder.
   *
   * @param findings the status of each thing that they hold, under any name that tells it apart
   */
  public void writeFolder(Map<String, Status> findings, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    destination.write(contents(command, findings), files);
  }

  /** Writes the file, which is staged under the last part of {@link #path}. */
  public void writeFile(Map<String, Status> findings, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    destination.writeAsFile(contents(fileKind(), findings), files);
  }

  private String fileKind() {
    return command + " " + path.getFileName();
  }

  /**
   * What the files of a job hold. A job is known by its log's checksum. It is also known by its
   * log's place and energies, so that a deck that is run again still replaces its own results.
   */
  public Contents contents(String kind, Job job) throws IOException {
    Contents.Origin origin = origin();
    Set<String> marks = new HashSet<>();
    Map<String, Status> findings = new HashMap<>();
    for (RecoveredCi ci : job.cis()) {
      Dataset dataset = ci.dataset();
      String energies =
          dataset.list().states().stream()
              .map(state -> String.format(Locale.ROOT, " %.6f", state.energy()))
              .collect(Collectors.joining());
      marks.add(dataset.source().sha256());
      marks.add(energies.isEmpty() ? "" : Destination.mark(origin.place() + energies));
      for (RecoveredState state : ci.states()) {
        findings.put(name(dataset, state.state()), state.verdict().status());
      }
    }
    marks.remove("");
    return new Contents(kind, marks, findings, origin);
  }

  /** The number of a root that we solved for depends on the space, spin and symmetry sought. */
  private static String name(Dataset dataset, CiState state) {
    String name = dataset.source().block() + " " + state.number();
    Double spin = state.spin();
    if (state.energyPrinted() != null) {
      return name;
    }
    String twiceSpin = spin == null ? "" : Long.toString(Math.round(2 * spin));
    String irrep = requireNonNullElse(state.symmetry(), "");
    return name + " " + dataset.space() + " " + twiceSpin + " " + irrep;
  }

  /** What files hold that come from no CI. Their job is known by the input's checksum, if any. */
  public Contents contents(String kind, Map<String, Status> findings) throws IOException {
    Path file = mainFile();
    Set<String> marks = file == null ? Set.of() : Set.of(Input.of(file).source().sha256());
    return new Contents(kind, marks, findings, origin());
  }

  private Contents.Origin origin() throws IOException {
    Path file = mainFile();
    return new Contents.Origin(
        input.label(),
        destination.placeOf(requireNonNullElse(input.path(), Input.STANDARD_FILE)),
        file == null ? "" : Files.size(file) + " " + Files.getLastModifiedTime(file));
  }

  /** The input, or a dataset's manifest; null if that is no plain file. */
  private @Nullable Path mainFile() {
    Path file = input.path();
    if (file != null && Files.isDirectory(file)) {
      file = file.resolve(DatasetReader.MANIFEST);
    }
    return file != null && Files.isRegularFile(file) ? file : null;
  }
}
