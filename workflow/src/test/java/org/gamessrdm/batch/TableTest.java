package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gamessrdm.batch.Results.DEFAULTS;
import static org.gamessrdm.batch.Results.analyse;
import static org.gamessrdm.batch.Results.sample;
import static org.gamessrdm.batch.Results.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results.Tabulated;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.States;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.ExpectedRow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The columns and the labels of a table across jobs. */
class TableTest {
  @TempDir static Path results;
  @TempDir Path folder;

  @BeforeAll
  static void analyseSamples() throws IOException {
    analyse(sample("lih.log"), results.resolve("lih.rdm"), DEFAULTS.asRead());
    analyse(sample("water.log"), results.resolve("water.rdm"), DEFAULTS.spinCenter());
  }

  @Test
  void columnsComeFromTheOtherResultFiles() throws IOException {
    Path job = analyse(sample("water.log"), folder.resolve("job"), DEFAULTS.orders(1).conditions());
    ExpectedRow row =
        table(
                folder,
                DEFAULTS.columns("term", "configurations", "occupations", "min_t", "min_g"),
                job)
            .rows()
            .get(0);
    assertThat(row.text("term")).isEqualTo("1A1");
    assertThat(row.text("configurations")).startsWith("222200 (");
    assertThat(row.text("order")).isEqualTo("1");
    assertThat(row.text("occupation_6"))
        .isEqualTo(Results.rows(job.resolve("occupations.csv")).get(5).text("occupation"));
    assertThat(row.text("min_t"))
        .isEqualTo(Results.rows(job.resolve("orders.csv")).get(0).text("min_t"));
    assertThat(row.text("min_g"))
        .isEqualTo(Results.rows(job.resolve("conditions.csv")).get(0).text("min_g"));
    assertThatThrownBy(() -> table(folder, DEFAULTS.columns("min_t"), results))
        .hasMessageContaining("analyze again with --order");
  }

  @Test
  void theDefaultColumnsKeepTheirPlacesForScripts() throws IOException {
    assertThat(table(folder, DEFAULTS.relative("ev"), results).rows().get(0).header())
        .startsWith("file", "block", "state", "method")
        .containsSequence(
            "center",
            "core_included",
            "label",
            "species",
            "term",
            "energy",
            "relative_energy_ev",
            "note_codes",
            "energy_tolerance",
            "energy_perturbed",
            "perturbation",
            "multistate",
            "system");
  }

  @Test
  void theStatusIsThereWheneverARowMustNotBeQuoted() throws IOException {
    Options options = DEFAULTS.columns("term", "excitation_ev");
    assertThat(table(folder, options, results).texts("status")).contains("truncated", "verified");
    assertThat(table(folder, options, results.resolve("water.rdm")).rows().get(0).header())
        .containsExactly("term", "excitation_ev");
  }

  @Test
  void jobsOfOneNameAreToldApartByTheirFolders() throws IOException {
    analyse(sample("lih.log"), folder.resolve("all/a/job"), DEFAULTS.state(1));
    analyse(sample("lih.log"), folder.resolve("all/b/job"), DEFAULTS.state(1).includeCore());
    assertThat(table(folder, DEFAULTS, folder.resolve("all")).texts("folder"))
        .containsExactly("a/job", "b/job");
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

    Tabulated table = table(folder, DEFAULTS.labels(labels), results);

    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("labels.csv:4: this label matches no row");
    assertThat(table.rows())
        .extracting(row -> row.text("species") + " " + row.text("state") + " " + row.text("label"))
        .startsWith("H2O+ 1 ", "LiH 2 second", "LiH 1 ");
    assertThat(table.markdown())
        .contains(
            "| H<sub>2</sub>O<sup>+</sup> (<sup>2</sup>B<sub>1</sub>)",
            "| second <b>truncated</b>",
            "differs between rows",
            "spin-adapted");
  }

  @Test
  void allColumnsFitThePage() throws IOException {
    String[] columns =
        Stream.of(Summary.TABLE, States.TABLE)
            .flatMap(table -> table.columns().stream())
            .map(Column::name)
            .toArray(String[]::new);
    Tabulated table = table(folder, DEFAULTS.relative("ev").columns(columns), results);
    assertThat(table.rows().get(0).header()).contains(columns).doesNotHaveDuplicates();
    Pdflatex.compileAlone(Files.readString(folder.resolve("mine-document.tex")), folder);
  }

  @Test
  void wrongOptionsWriteNothing() {
    Map.of(
            "no column 'energie'", DEFAULTS.columns("energie"),
            "only one of them", DEFAULTS.columns("min_t", "deviation"),
            "takes ev", DEFAULTS.relative("joule"),
            "need --relative", DEFAULTS.reference("1"),
            "must name one row", DEFAULTS.relative("ev").reference("lih"),
            "expected distance:1,2", DEFAULTS.along("distance:1"),
            "different atoms", DEFAULTS.along("angle:1,1,2"))
        .forEach(
            (complaint, options) ->
                assertThatThrownBy(() -> table(folder, options, results))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(complaint));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aGuessedCodePageIsSaid() throws IOException {
    Path labels =
        Files.writeString(
            folder.resolve("labels.csv"), "state,label\n2,excité\n", StandardCharsets.ISO_8859_1);
    Tabulated table = table(folder, DEFAULTS.labels(labels), results);
    assertThat(table.warnings()).singleElement().asString().contains("save it as UTF-8");
    assertThat(table.texts("label")).startsWith("excité");
  }

  @Test
  void theLabelsAreNeverReplaced() throws IOException {
    Path labels = Files.writeString(folder.resolve("mine.csv"), "state,label\n1,first\n");
    assertThatThrownBy(() -> table(folder, DEFAULTS.labels(labels), results))
        .isInstanceOf(UsageException.class);
    assertThat(labels).hasContent("state,label\n1,first\n");
  }
}
