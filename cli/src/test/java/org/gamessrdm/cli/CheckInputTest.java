package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.PurifiedRdm;
import org.gamessrdm.converters.io.Tensor;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpyFile;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.converters.npz.RawDensityArrays;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.RdmJob;
import org.gamessrdm.workflow.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} and {@code purify} on other programs' files, and on 2-RDMs that went wrong. */
class CheckInputTest {
  private static final Tensor SINGLET = RdmFiles.summed(RdmFiles.singlet());

  @TempDir private Path folder;

  private static String said(int code, Object... arguments) {
    Run run = Run.of(arguments);
    assertThat(run.code()).as(run.out() + run.err()).isEqualTo(code);
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  private Path scaled(int side, Tensor tensor, double factor) throws IOException {
    return RdmFiles.text(
        side, 1, (p, q, r, s) -> factor * tensor.get(p, q, r, s), folder.resolve("a"));
  }

  @Test
  void halfTheNormOfFourElectronsIsNotTakenForThree() throws IOException {
    assertThat(said(1, "check", scaled(4, SINGLET, 0.5))).contains("N(N-1)/2 of 4", "--nelec 3");
    assertThat(said(5, "check", folder.resolve("a"), "--nelec", 4))
        .contains("multiply every element by 2");
    assertThat(said(1, "purify", folder.resolve("a"), "--nelec", 4, "-o", folder.resolve("b")))
        .contains("multiply every element by 2");
    said(0, "check", folder.resolve("a"), "--nelec", 3);
    assertThat(said(5, "check", scaled(4, SINGLET, 1.0 / 12), "--nelec", 4)).contains("by 12");

    DensityMatrices triplet = RdmFiles.random(5, 3, 1);
    assertThat(said(1, "check", scaled(5, RdmFiles.summed(triplet), 0.5))).contains("of 4");
    assertThat(said(1, "check", scaled(8, RdmFiles.summed(RdmFiles.random(8, 4, 3)), 0.5)))
        .contains("N(N-1)/2 of 7");
  }

  @Test
  void aSpinThatThreeElectronsCannotHaveFails() {
    Path file = RealFiles.faultCase("half-norm-rdm.txt");
    assertThat(said(1, "check", file)).contains("--nelec");
    assertThat(said(5, "check", file, "--nelec", 3)).contains("0.66600000 >= 0.75 FAILS");
  }

  @Test
  void readsTheLayoutOfDice() {
    Path file = RealFiles.faultCase("spatialRDM.0.0.txt");
    assertThat(said(0, "check", file, "--index-order", "physicist")).contains("4 electrons");
    assertThat(said(1, "check", file)).contains("--index-order physicist");
  }

  @Test
  void aFirstLineCountsTheOrbitalsOrTheElements() throws IOException {
    Path file = folder.resolve("a");
    assertThat(said(0, "check", Files.writeString(file, "9\n0 0 0 0 2\n")))
        .contains("in 9 orbitals");
    List<String> lines = Files.readAllLines(scaled(4, SINGLET, 1));
    Files.writeString(file, lines.size() + "\n" + String.join("\n", lines));
    assertThat(said(0, "check", file)).contains("in 4 orbitals");
    Files.writeString(file, "3\n" + String.join("\n", lines));
    assertThat(said(1, "check", file)).contains("expected indices up to 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "value,i,j,k,l|%5$s,%1$s,%2$s,%3$s,%4$s|0",
        "i,k,j,l,value|%1$s,%3$s,%2$s,%4$s,%5$s|0",
        ",p,q,r,s,dm2|7,%s,%s,%s,%s,%s|0",
        "\tI\tJ\tK\tL\tValue\tnote|7\t%s\t%s\t%s\t%s\t%s\t|0",
        "\"run\",\"l\",\"k\",\"j\",\"i\",\"value\",\"error\"|\"#1,"
            + " first\",%4$s,%3$s,%2$s,%1$s,%5$s,0.1|0",
        "i;j;k;l;imag;real|%s;%s;%s;%s;0,0;%s|0",
        "! value l k j i|%5$s %4$s %3$s %2$s %1$s|0",
        "! columns: i j k l value|%s %s %s %s %s|0",
        "i,j,k,l,real,imag|%s,%s,%s,%s,%s,0.1|1",
        "i,j,k,l,first,second|%s,%s,%s,%s,%s,0.1|1"
      })
  void columnsAreFoundByTheirNames(String heading, String format, int code) throws IOException {
    Path plain = scaled(4, SINGLET, 1);
    Stream<String> rows =
        Files.readAllLines(plain).stream()
            .map(line -> format.formatted((Object[]) line.split(" ")));
    String expected = said(0, "check", plain);
    Files.write(plain, Stream.concat(Stream.of(heading), rows).toList());
    assertThat(said(code, "check", plain).equals(expected)).isEqualTo(code == 0);
  }

  @Test
  void aListingInUtf16IsNotTakenForAScratchFile() throws IOException {
    Path file = scaled(5, RdmFiles.summed(RdmFiles.random(5, 2, 2)), 1);
    said(
        0,
        "check",
        Files.writeString(
            file, "\ufeffvalues\n" + Files.readString(file), StandardCharsets.UTF_16LE));
  }

  @Test
  void roundingIsBlamedOnlyForSmallErrors() throws IOException {
    assertThat(said(5, "check", scaled(4, SINGLET, 1.00001))).contains("rounding");
    assertThat(said(5, "check", scaled(4, SINGLET, 1.001)))
        .doesNotContain("rounding", "far outside");
  }

  @Test
  void aDivergedCalculationIsCalledFarOutsideAndIsPurified() {
    Path file = RealFiles.faultCase("diverged-ccsd.npz");
    assertThat(said(5, "check", file, "--largest-block", 1))
        .contains("far outside")
        .doesNotContain("rounding");
    assertThat(said(0, "purify", file, "-o", folder.resolve("b.npz")))
        .contains("Moved by 4.361e+01", "far outside");
    said(0, "check", folder.resolve("b.npz"), "--largest-block", 1);
  }

  private Path npy(Tensor tensor, int... shape) throws IOException {
    double[] values = new double[256];
    Arrays.setAll(values, n -> tensor.get(n >> 6, n >> 4 & 3, n >> 2 & 3, n & 3));
    Path file = folder.resolve("a");
    try (OutputStream out = Files.newOutputStream(file)) {
      NpyFile.write(shape, List.of(values), out);
    }
    return file;
  }

  @Test
  void readsAnNpyAsALoneDm2() throws IOException {
    Path file = npy(SINGLET, 4, 4, 4, 4);
    assertThat(said(0, "check", file)).contains("4 electrons", "spin-summed");
    byte[] bytes = Files.readAllBytes(file);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    said(0, "check", file);
    assertThat(said(1, "check", Files.write(file, Arrays.copyOf(bytes, 1000))))
        .contains("cut short");
    assertThat(said(1, "check", npy(SINGLET, 16, 16))).contains("4 axes", "(16, 16)");
  }

  @Test
  void purifyWritesAnNpyInTheConventionsOfItsInput() throws IOException {
    Path clean = folder.resolve("clean.npy");
    Path physicist = npy((p, q, r, s) -> SINGLET.get(p, r, q, s), 4, 4, 4, 4);
    said(0, "purify", physicist, "--index-order", "physicist", "-o", clean);
    assertThat(said(1, "check", clean)).contains("--index-order physicist");
    said(0, "check", clean, "--index-order", "physicist");

    Path blocks = RdmFiles.blocks(RdmFiles.random(4, 2, 1), 1e-3, folder.resolve("b.npz"));
    said(0, "purify", blocks, "-o", clean);
    assertThat(said(0, "check", clean)).contains("2 alpha and 1 beta", "spin blocks");
  }

  /** Wherever the damage lies, in a header or in the numbers, and whatever it looks like. */
  @Test
  void aBadChecksumIsNamedAsTheCause() throws IOException {
    Path file = folder.resolve("a.npz");
    try (OutputStream out = Files.newOutputStream(file);
        NpzWriter npz = new NpzWriter(out)) {
      npz.doubles("ci", new int[] {2, 2}, (row, into) -> Arrays.fill(into, 0.5));
      npz.doubles("nelec", 1, 1);
      npz.tensor("dm2", 2, (p, q, r, s) -> 0.5);
      IntegralArrays.write(RandomStates.hamiltonian(2, 2), npz);
    }
    String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
    for (String key : List.of("eri", "h1", "dm2")) {
      int start = whole.indexOf("NUMPY", whole.indexOf(key + ".npy")) - 1;
      for (int offset : new int[] {2, 22, 61, 128 + 8 + 6, 128 + 8 + 7}) {
        byte[] bytes = whole.getBytes(StandardCharsets.ISO_8859_1);
        bytes[start + offset] ^= 0x41;
        assertThat(
                said(
                    1,
                    key.equals("dm2") ? "check" : "convert",
                    Files.write(file, bytes),
                    "-o",
                    folder.resolve("out")))
            .contains("checksum");
      }
    }
  }

  @Test
  void theLibrarySaysWhatTheCommandSays() throws IOException {
    Options none = Options.defaults();
    assertThat(GamessRdm.check(npy(SINGLET, 4, 4, 4, 4), none).passes()).isTrue();
    Path half = scaled(4, SINGLET, 0.5);
    assertThatThrownBy(() -> GamessRdm.check(half, none)).hasMessageContaining("N(N-1)/2 of 4");
    assertThat(GamessRdm.check(half, none.electrons(4)).conclusion()).contains("by 2");
    assertThat(GamessRdm.check(scaled(4, SINGLET, 1.5), none.electrons(4)).conclusion())
        .contains("far outside");
  }

  private Path withIntegrals(Hamiltonian hamiltonian) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("noisy.npz");
    try (OutputStream out = Files.newOutputStream(file);
        NpzWriter npz = new NpzWriter(out)) {
      npz.tensor("dm2", 4, (p, q, r, s) -> SINGLET.get(p, q, r, s) + 1e-3 * random.nextGaussian());
      IntegralArrays.write(hamiltonian, npz);
    }
    return file;
  }

  private static double energy(Path file, Hamiltonian hamiltonian) throws IOException {
    return Representability.energy(
        RdmJob.load(Input.of(file), Conventions.UNSAID).density(), hamiltonian);
  }

  @Test
  void purifyKeepsTheIntegralsAndGivesTheChangeInEnergy() throws IOException {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(4, 2);
    Path noisy = withIntegrals(hamiltonian);
    Path clean = folder.resolve("clean.npz");
    String said = said(0, "purify", noisy, "-o", clean);
    assertThat(said)
        .contains(
            "Estimated time",
            String.format(
                Locale.ROOT,
                "from %.8f to %.8f Eh",
                energy(noisy, hamiltonian),
                energy(clean, hamiltonian)));
    assertThat(RawDensityArrays.integrals(clean, 4))
        .usingRecursiveComparison()
        .isEqualTo(hamiltonian);
    PurifiedRdm same = GamessRdm.purify(noisy, Options.defaults());
    same.write(folder.resolve("same.npz"));
    assertThat(folder.resolve("same.npz")).hasSameBinaryContentAs(clean);
    assertThat(same.energyBefore()).hasValue(energy(noisy, hamiltonian));
    assertThatThrownBy(() -> same.write(noisy)).hasMessageContaining("input");
    assertThat(said(0, "purify", noisy, "-o", folder.resolve("clean.txt")))
        .contains("name the output .npz");
    assertThat(said(0, "purify", withIntegrals(RandomStates.hamiltonian(3, 2)), "-o", clean))
        .contains("integrals are not kept")
        .doesNotContain("energy went");
  }

  @Test
  void purifyHeedsItsBudget() throws IOException {
    Path clean = folder.resolve("clean.npz");
    assertThat(said(1, "purify", scaled(4, SINGLET, 1), "-o", clean, "--budget", 0))
        .contains("raise that with --budget");
    assertThat(clean).doesNotExist();
    said(2, "purify", folder.resolve("a"), "-o", clean, "--budget", -1);
    Path large = RdmFiles.blocks(RdmFiles.random(7, 2, 1), 1e-3, folder.resolve("b.npz"));
    Options brief = Options.defaults().conditions(Options.Conditions.PQGT1T2).budget(1);
    assertThatThrownBy(() -> GamessRdm.purify(large, brief)).hasMessageContaining("--budget");
  }
}
