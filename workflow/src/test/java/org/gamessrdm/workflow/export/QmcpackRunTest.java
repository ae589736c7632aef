package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.printedEnergy;
import static org.gamessrdm.workflow.export.Exports.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.testkit.ExpectedRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A judge follows the inputs of a QMCPACK folder to their files, and rebuilds the energy. */
class QmcpackRunTest {
  @TempDir Path folder;

  private static double statedEnergy(Path run) throws IOException {
    Matcher stated =
        Pattern.compile("should give the CI energy, (\\S+) hartree")
            .matcher(Files.readString(run.resolve("vmc.in.xml")));
    assertThat(stated.find()).isTrue();
    return Double.parseDouble(stated.group(1));
  }

  @Test
  void thePotentialFilesGiveThePrintedEnergy() throws IOException {
    Path run = export(folder, sample("h2s-ecp.log"), "qmcpack-run");
    double printed = printedEnergy(sample("h2s-ecp.log"), 1);
    assertThat(statedEnergy(run)).isCloseTo(printed, within(1e-6));
    ExpectedRow check = new Judges(folder).read("qmcpack-run", run, "vmc.in.xml", "--rebuild");
    assertThat(check.number("rebuilt")).isCloseTo(printed, within(2e-6));
    assertThat(check.text("jastrows")).isEmpty();

    ExpectedRow diffusion = new Judges(folder).read("qmcpack-run", run, "dmc.in.xml");
    assertThat(diffusion.text("cusps")).isEqualTo("no");
    assertThat(diffusion.text("jastrows")).isEqualTo("J2 J1 JCusp");
  }

  @Test
  void theStatedEnergyIsThatOfTheKeptConfigurations() throws IOException {
    Path run = export(folder, sample("water.log"), "qmcpack-run", PLAIN.weight(0.99));
    ExpectedRow check = new Judges(folder).read("qmcpack-run", run, "vmc.in.xml", "--rebuild");
    assertThat(check.number("weight")).isBetween(0.99, 0.999);
    assertThat(check.number("spin_squared")).isCloseTo(0, within(1e-9));
    assertThat(check.text("cusps")).isEqualTo("no");
    assertThat(statedEnergy(run))
        .isCloseTo(check.number("rebuilt"), within(1e-6))
        .isGreaterThan(printedEnergy(sample("water.log"), 1) + 1e-3);

    ExpectedRow diffusion = new Judges(folder).read("qmcpack-run", run, "dmc.in.xml");
    assertThat(diffusion.text("cusps")).isEqualTo("yes");
    assertThat(diffusion.text("methods")).isEqualTo("linear linear vmc dmc");
  }

  @Test
  void anEditedInputIsNotLostWhenTheFolderIsWrittenAgain() throws IOException {
    Path run = export(folder, sample("h2s-ecp.log"), "qmcpack-run");
    Files.writeString(run.resolve("dmc.in.xml"), "mine");
    GamessRdm.load(sample("h2s-ecp.log"), PLAIN).export("qmcpack-run", run);
    assertThat(run).isDirectoryRecursivelyContaining(file -> file.toFile().length() == 4);
  }
}
