package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.reports.compare.TableColumns;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  @TempDir static Path results;
  @TempDir Path folder;

  @BeforeAll
  static void analyse() throws IOException {
    Run.analyze(results.resolve("lih.rdm"), Run.sample("lih.log"), "--as-read");
    Run.analyze(results.resolve("water.rdm"), Run.sample("water.log"), "--center", "spin");
  }

  private Run table(Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("table", results, "-o", folder.resolve("mine.md")), Stream.of(options))
            .toArray());
  }

  private List<ExpectedRow> rows() throws IOException {
    return Run.rows(folder.resolve("mine.csv"));
  }

  @Test
  void differentMoleculesWarnUnlessEachHasItsZero() throws IOException {
    assertThat(table("--relative", "ev").err()).contains("2 zeros");
    assertThat(table("--relative", "ev,nm", "--per-job").err()).isEmpty();
    assertThat(rows())
        .filteredOn(row -> row.text("state").equals("1"))
        .extracting(row -> row.number("relative_energy_ev"))
        .containsExactly(0.0, 0.0);
    assertThat(rows().get(1).number("relative_energy_nm")).isCloseTo(439.5, within(0.05));
  }

  @Test
  void columnsComeFromTheOtherResultFiles() throws IOException {
    Path job = folder.resolve("job");
    Run.analyze(job, Run.sample("water.log"), "--order", 1);
    Run run =
        Run.of(
            "table",
            job,
            "-o",
            folder.resolve("mine.md"),
            "--columns",
            "term,configurations,occupations,min_t");
    assertThat(run.code()).as(run.err()).isZero();
    ExpectedRow row = rows().get(0);
    assertThat(row.text("term")).isEqualTo("1A1");
    assertThat(row.text("configurations")).startsWith("222200 (");
    assertThat(row.number("occupation_6")).isEqualTo(Expectations.occupations(job, "1")[5]);
    assertThat(row.number("min_t"))
        .isEqualTo(Run.rows(job.resolve("orders.csv")).get(0).number("min_t"));
    assertThat(table("--columns", "min_t").err()).contains("analyze again with --order");
  }

  @Test
  void perturbedEnergiesStandBesideThoseOfTheReference() throws IOException {
    Path data = folder.resolve("data");
    Path job = folder.resolve("job");
    assertThat(
            Run.of(
                    "convert",
                    RealFiles.data("logs/mcqdpt_butadiene.log"),
                    "-o",
                    data,
                    "--state",
                    "1,3")
                .code())
        .isZero();
    Run.analyze(job, data);
    assertThat(job.resolve("table-states.tex"))
        .content()
        .contains("CASSCF(4,4)", "XMCQDPT2", "6.624", "6.976");
    assertThat(Run.of("table", job, "-o", folder.resolve("mine.md"), "--relative", "ev").code())
        .isZero();
    assertThat(rows().get(1).number("relative_energy_ev")).isCloseTo(6.624, within(5e-4));
    assertThat(rows().get(1).number("relative_energy_perturbed_ev")).isCloseTo(6.976, within(5e-4));
  }

  @Test
  void labelsNameAndOrderTheRows() throws IOException {
    Path labels =
        Files.writeString(
            folder.resolve("labels.csv"),
            "Folder;file;state;species;term;label;mine\r\n"
                + "water;;;H2O+;2B1;;x\r\n"
                + ";lih;2;;;second;x\r\n"
                + ";gone.log;;;;lost;x\r\n");

    Run run = table("--labels", labels);

    assertThat(run.code()).isZero();
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("labels.csv:4: this label matches no row");
    assertThat(rows())
        .extracting(row -> row.text("species") + " " + row.text("state") + " " + row.text("label"))
        .startsWith("H2O+ 1 ", "LiH 2 second", "LiH 1 ");
    assertThat(folder.resolve("mine.md"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "| H<sub>2</sub>O<sup>+</sup> (<sup>2</sup>B<sub>1</sub>)",
            "| second <b>truncated</b>",
            "differs between rows",
            "spin-adapted");
  }

  @ParameterizedTest
  @CsvSource({"ev,27.2113862", "kcal,627.509474", "kj,2625.49964", "cm-1,219474.631"})
  void relativeEnergiesCountFromTheReference(String unit, double perHartree) throws IOException {
    assertThat(
            table(
                    "--relative",
                    unit,
                    "--reference",
                    "lih.log:2",
                    "--columns",
                    "state,energy_printed")
                .code())
        .isZero();
    List<ExpectedRow> rows = rows();
    double gap = rows.get(0).number("energy_printed") - rows.get(1).number("energy_printed");
    assertThat(rows.get(0).header())
        .containsExactly("state", "energy_printed", "relative_energy_" + unit, "status");
    assertThat(rows.get(0).number("relative_energy_" + unit) / gap)
        .isCloseTo(perHartree, within(1e-8 * perHartree));
    assertThat(rows.get(1).number("relative_energy_" + unit)).isZero();
  }

  @Test
  void theLowestRowIsTheDefaultZeroAndAllColumnsFitThePage() throws IOException {
    List<String> columns = new ArrayList<>(TableColumns.names());
    columns.removeAll(
        List.of(
            "coordinate",
            "curve",
            "order",
            "min_t",
            "min_d",
            "min_p",
            "min_q",
            "min_g",
            "min_t1",
            "min_t2",
            "orbital",
            "entropy",
            "orbital_i",
            "orbital_j",
            "value"));
    Run run = table("--relative", "ev", "--columns", String.join(",", columns));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(rows())
        .filteredOn(row -> row.number("relative_energy_ev") <= 0)
        .allMatch(row -> row.text("state").equals("1"));
    Pdflatex.compileAlone(Files.readString(folder.resolve("mine-document.tex")), folder);
  }

  @ParameterizedTest
  @CsvSource({
    "--columns energie,no column 'energie'",
    "--relative joule,takes ev",
    "--reference 1,need --relative",
    "--relative ev --reference lih,must name one row"
  })
  void wrongOptionsWriteNothing(String options, String complaint) {
    Run run = table((Object[]) options.split(" ", -1));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aGuessedCodePageIsSaid() throws IOException {
    Path labels =
        Files.writeString(
            folder.resolve("labels.csv"), "state,label\n2,excité\n", StandardCharsets.ISO_8859_1);
    assertThat(table("--labels", labels).err()).contains("save it as UTF-8");
    assertThat(rows().get(0).text("label")).isEqualTo("excité");
  }

  @Test
  void theLabelsAreNeverReplaced() throws IOException {
    Path labels = Files.writeString(folder.resolve("mine.csv"), "state,label\n1,first\n");
    assertThat(table("--labels", labels).code()).isEqualTo(2);
    assertThat(labels).hasContent("state,label\n1,first\n");
  }
}
