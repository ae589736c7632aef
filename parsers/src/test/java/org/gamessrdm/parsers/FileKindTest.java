package org.gamessrdm.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.gamessrdm.parsers.rdm.ListingReader;
import org.gamessrdm.parsers.text.LineCursor;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileKindTest {
  private static final Map<String, FileKind> BY_EXTENSION =
      Map.of(
          "log",
          FileKind.LOG,
          "FCIDUMP",
          FileKind.FCIDUMP,
          "F08",
          FileKind.AO_INTEGRALS,
          "F09",
          FileKind.MO_INTEGRALS,
          "F10",
          FileKind.DICTIONARY,
          "F12",
          FileKind.CI_VECTOR,
          "F15",
          FileKind.DENSITY,
          "dat",
          FileKind.PUNCH,
          "inp",
          FileKind.PUNCH,
          "tsv",
          FileKind.OTHER);

  @TempDir Path folder;

  @Test
  void everyRealFileIsOfTheKindThatItsNameSays() throws IOException {
    try (Stream<Path> files = Files.walk(RealFiles.data(""))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                String extension =
                    file.toString().replaceAll(".*\\.", "").replace("fcidump", "FCIDUMP");
                assertThat(FileKind.of(file)).isEqualTo(BY_EXTENSION.get(extension));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"F08", "F09", "F10", "F15", "dat", "log"})
  void neitherNameNorCompressionMatters(String extension) throws IOException {
    Path original = RealFiles.data("binary/ne_guga_cisdt." + extension);
    Path file = folder.resolve("misleading.FCIDUMP");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Files.copy(original, out);
    }
    assertThat(FileKind.of(file)).isEqualTo(BY_EXTENSION.get(extension));
  }

  @Test
  void aLogIsFoundAfterAPreambleOfAnyLength() throws IOException {
    String preamble = " $CONTRL SCFTYP=RHF $END\n" + "loading modules on node 12\n".repeat(120_000);
    String log = Files.readString(RealFiles.project().resolve("gamess-samples/water.log"));
    Path file = Files.writeString(folder.resolve("slurm-1.out"), preamble + log);
    assertThat(FileKind.of(file)).isEqualTo(FileKind.LOG);
    assertThat(FileKind.holdsNoGamessOutput(file)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "''; true; an empty file",
        "srun: job 1234 queued, running rungms; true; no banner",
        "Entering Gaussian System, Link 0=g16; true; the output of Gaussian",
        "* O   R   C   A *; true; the output of ORCA",
        "***  PROGRAM SYSTEM MOLPRO  ***; true; the output of Molpro",
        "Welcome to Q-Chem; true; the output of Q-Chem",
        "STATE   1  ENERGY=  -1.1  S=  0.00; false; its start is lost",
        "&FCI NORB=2; false; an FCIDUMP",
        "$CONTRL SCFTYP=RHF $END; false; input or punch"
      })
  void otherTextIsToldFromGamessOutput(String line, boolean unrelated, String description)
      throws IOException {
    Path file = Files.writeString(folder.resolve("job.out"), line.isEmpty() ? "" : line + "\n");
    assertThat(FileKind.holdsNoGamessOutput(file)).isEqualTo(unrelated);
    FileKind kind = FileKind.of(file);
    if (kind == FileKind.OTHER) {
      assertThatThrownBy(() -> LogReader.read(Files.newInputStream(file), "job", Retention.NONE))
          .hasMessageContaining(description);
    } else {
      assertThat(kind.description()).contains(description);
    }
  }

  @Test
  void aZeroedOrMissingFileMayHaveHeldALog() throws IOException {
    assertThat(FileKind.holdsNoGamessOutput(Files.write(folder.resolve("a"), new byte[4096])))
        .isFalse();
    assertThat(FileKind.holdsNoGamessOutput(folder.resolve("missing"))).isFalse();
  }

  @Test
  void anythingElseIsOther() throws IOException {
    byte[] noise = new byte[1 << 21];
    new Random(1).nextBytes(noise);
    for (byte[] bytes :
        List.of(
            new byte[0],
            new byte[1 << 21],
            noise,
            "x".repeat(1 << 21).getBytes(StandardCharsets.UTF_8))) {
      assertThat(FileKind.of(Files.write(folder.resolve("job.F09"), bytes)))
          .isEqualTo(FileKind.OTHER);
    }
  }

  @Test
  void anEmptyFileIsCalledEmptyByEveryReader() throws IOException {
    Path file = Files.createFile(folder.resolve("job"));
    assertThatThrownBy(() -> FcidumpReader.read(file)).hasMessageContaining("an empty file");
    assertThatThrownBy(() -> ListingReader.read(LineCursor.open(file), Conventions.UNSAID))
        .hasMessageContaining("an empty file");
    assertThatThrownBy(() -> LogReader.read(InputStream.nullInputStream(), "job", Retention.NONE))
        .hasMessageContaining("an empty file")
        .hasMessageNotContaining("log");
  }
}
