package org.gamessrdm.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.files.OutputFolder;

/**
 * Recognises the files of release 1.0.0, which kept no record of them. A file counts if it starts
 * and ends as that release wrote it, stands among others of its set, and is no newer than they are.
 * The texts here describe that release, so they never follow a change of today's formats.
 */
final class FirstRelease {
  private static final String SUMMARY =
      "file,block,state,method,ncore,nact,nalpha,nbeta,determinants,weight,vector_source,"
          + "integral_source,status,note,energy_printed,energy_rdm,s2,min_t_aa,min_t_bb,min_t_ab,"
          + "min_d_aa,min_d_bb,min_d_ab,eps_e_minus_1,eps_a_minus_1,eps_minus_1,energy_center,"
          + "energy_border,energy_error,title,formula,charge,multiplicity,symmetry,vector_error,"
          + "center,core_included";
  private static final String STAMP = "input,state,status,note\n";
  private static final String SOLVED = "full CI solved by gamess-rdm";
  private static final String MINIMISED = "none: the 2-RDM was found directly";
  private static final String DOCUMENT =
      "\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n"
          + "\\usepackage{array,booktabs,longtable";

  /** The files of a set were written within this time, and a millisecond more for each kilobyte. */
  private static final long SPREAD_MILLIS = 1000;

  private static final int END_BYTES = 1 << 12;

  private final Path folder;
  private final Set<String> found = new TreeSet<>();

  private FirstRelease(Path folder) {
    this.folder = folder;
  }

  /** The reports of {@code analyze}, {@code solve} or {@code minimize}. */
  static Set<String> results(Path folder, String command) throws IOException {
    Path summary = folder.resolve("summary.csv");
    if (!OutputFolder.startsWith(summary, SUMMARY + "\n") && !isStamp(folder)) {
      return Set.of();
    }
    FirstRelease old = new FirstRelease(folder);
    // Only a batch leaves a stamp, and only `analyze` has batches.
    String rows = old.start("summary.csv");
    boolean alone = !isStamp(folder) && !Files.isDirectory(folder.resolve("jobs"));
    String writer =
        alone && rows.contains("," + MINIMISED + ",")
            ? "minimize"
            : alone && rows.contains("," + SOLVED + ",") ? "solve" : "analyze";
    if (!writer.equals(command)) {
      return Set.of();
    }
    old.csv("summary.csv", SUMMARY);
    old.csv("occupations.csv", "file,block,state,orbital,occupation");
    old.csv("spectra.csv", "file,block,state,matrix,number,eigenvalue");
    old.csv("conditions.csv", "file,block,state,status,min_p,min_q,min_g,min_t1,min_t2,note");
    old.csv(
        "orders.csv",
        "file,block,state,status,order,min_t,min_d,eps_e_minus_1,eps_a_minus_1,eps_minus_1,"
            + "energy_center,energy_border,energy_error,note");
    old.document("report.tex");
    old.text("report.html", "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n", "</html>");
    for (String table :
        "main eigenvalues checks provenance occupations determinants orders conditions"
            .split(" ", -1)) {
      old.fragment("table-" + table + ".tex");
    }
    old.fragment("figure-spectra.tex");
    old.fragment("figure-occupations.tex");
    if (writer.equals("minimize")) {
      old.csv(
          "minimum.csv",
          "file,conditions,method,energy,lower_bound,primal_error,dual_error,iterations,converged,"
              + "energy_ci,ci_source");
      if (old.start("minimum.npz").startsWith("PK")) {
        old.found.add("minimum.npz");
      }
    }
    return old.unedited();
  }

  /** The files that a dataset's manifest accounts for. */
  static Set<String> dataset(Path folder, String command) throws IOException {
    FirstRelease old = new FirstRelease(folder);
    old.text("dataset.json", "{\n  \"format\" : \"gamess-rdm dataset\",\n", "\\}");
    if (old.found.isEmpty()) {
      return Set.of();
    }
    String manifest = Files.readString(folder.resolve("dataset.json"), StandardCharsets.ISO_8859_1);
    boolean solved = manifest.contains("\"" + SOLVED + "\"");
    boolean byCommand =
        command.equals("convert")
            ? !(solved && folder.endsWith("dataset"))
            : solved == command.equals("solve");
    // Later releases have note codes, and a record.
    if (!byCommand || manifest.contains("\"note_codes\"")) {
      return Set.of();
    }
    Matcher state =
        Pattern.compile("\"number\" : (\\d+),\\s*\"determinants\" : (\\d{1,18})").matcher(manifest);
    while (state.find()) {
      old.numbers("state-" + state.group(1) + ".csv", "alpha,beta,coefficient\n", state.group(2));
    }
    Matcher integrals = Pattern.compile("\"rows\" : (\\d{1,18})").matcher(manifest);
    if (integrals.find()) {
      old.numbers("integrals.csv", "i,j,k,l,value\n", integrals.group(1));
    }
    Matcher orbitals = Pattern.compile("\"orbitals\" : (\\d{1,18})").matcher(manifest);
    for (int set = 1; orbitals.find(); set++) {
      old.numbers("orbitals-" + set + ".csv", "orbital,ao_1", orbitals.group(1));
    }
    return old.unedited();
  }

  /** The four files of {@code table}. One alone may be a copy that has gone into a manuscript. */
  static Set<String> table(Path folder, String stem) throws IOException {
    FirstRelease old = new FirstRelease(folder);
    old.fragment(stem + ".tex");
    old.document(stem + "-document.tex");
    old.text(stem + ".md", "**Table.** ", "\\|.*\\||<sup>.*");
    String header = old.start(stem + ".csv").split("\n", 2)[0];
    String column = "(" + SUMMARY.replace(',', '|') + "|label|species|term|energy|relative_\\w+)";
    if (!old.found.isEmpty() && header.matches(column + "(," + column + ")*")) {
      old.csv(stem + ".csv", header);
    }
    return old.found.size() > 1 ? old.unedited() : Set.of();
  }

  static Set<String> check(Path folder) throws IOException {
    FirstRelease old = new FirstRelease(folder);
    old.csv("check.csv", "file,conditions,tolerance,quantity,value,target,required,passed");
    return old.found;
  }

  static Set<String> index(Path folder) throws IOException {
    FirstRelease old = new FirstRelease(folder);
    old.csv("converted.csv", "file,state,status,note,output");
    return old.found;
  }

  /** A batch's export, whose stamp was written into another folder just after it. */
  static Set<String> export(Path file, Path desk) throws IOException {
    return isStamp(desk)
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && date(file) <= date(desk.resolve(ResultFiles.STAMP)) + SPREAD_MILLIS
        ? Set.of(String.valueOf(file.getFileName()))
        : Set.of();
  }

  private static boolean isStamp(Path folder) {
    return OutputFolder.startsWith(folder.resolve(ResultFiles.STAMP), STAMP);
  }

  private void document(String name) throws IOException {
    text(name, DOCUMENT, "\\\\end\\{document\\}");
  }

  private void fragment(String name) throws IOException {
    text(name, "% Needs \\usepackage{", "\\\\end(group\\\\bigskip|\\{table\\}|\\{figure\\})");
  }

  /** Takes a file with this start, whose last line matches a pattern. */
  private void text(String name, String start, String lastLine) throws IOException {
    Path file = folder.resolve(name);
    if (OutputFolder.startsWith(file, start)) {
      try (InputStream in = Files.newInputStream(file)) {
        in.skipNBytes(Math.max(0, Files.size(file) - END_BYTES));
        String end = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        if (Pattern.compile("(?d)\n(" + lastLine + ")\n\\z").matcher(end).find()) {
          found.add(name);
        }
      }
    }
  }

  private void csv(String name, String header) throws IOException {
    if (rows(name, header + "\n") >= 0) {
      found.add(name);
    }
  }

  private void numbers(String name, String start, String count) throws IOException {
    if (rows(name, start) == Long.parseLong(count)) {
      found.add(name);
    }
  }

  /** The rows under the header, if all are as wide as it is; otherwise -1. */
  private long rows(String name, String start) throws IOException {
    Path file = folder.resolve(name);
    if (!OutputFolder.startsWith(file, start)) {
      return -1;
    }
    try (CSVParser csv = CSVParser.parse(file, StandardCharsets.ISO_8859_1, CSVFormat.RFC4180)) {
      int width = 0;
      long rows = -1;
      for (CSVRecord row : csv) {
        width = ++rows == 0 ? row.size() : width;
        if (row.size() != width) {
          return -1;
        }
      }
      return rows;
    } catch (UncheckedIOException malformed) {
      return -1;
    }
  }

  private String start(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(END_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  /** Those that are not clearly newer than the middle one. */
  private Set<String> unedited() throws IOException {
    List<Long> dates = new ArrayList<>();
    long spread = SPREAD_MILLIS;
    for (String name : found) {
      dates.add(date(folder.resolve(name)));
      spread += Files.size(folder.resolve(name)) / 1000;
    }
    Collections.sort(dates);
    Set<String> names = new TreeSet<>();
    for (String name : found) {
      if (date(folder.resolve(name)) <= dates.get((dates.size() - 1) / 2) + spread) {
        names.add(name);
      }
    }
    return names;
  }

  private static long date(Path file) throws IOException {
    return Files.getLastModifiedTime(file).toMillis();
  }
}
