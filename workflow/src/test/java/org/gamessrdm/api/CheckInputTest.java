package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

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
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.converters.npz.DensityArrays;
import org.gamessrdm.converters.npz.IntegralArrays;
import org.gamessrdm.converters.npz.NpyArray;
import org.gamessrdm.converters.npz.NpzWriter;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} and {@code purify} on other programs' files, and on 2-RDMs that went wrong. */
class CheckInputTest {
  private static final Tensor SINGLET = RdmFiles.summed(RdmFiles.singlet());

  private static final Options NONE = Options.defaults();

  @TempDir private Path folder;

  /** Checks a file with this verdict, and gives how it was read and what was concluded. */
  private static String said(boolean passes, Path file, Options options) throws IOException {
    RdmCheck check = GamessRdm.check(file, options);
    assertThat(check.passes()).as(check.conclusion()).isEqualTo(passes);
    return check.note() + " " + check.conclusion();
  }

  private static String refusal(ThrowingCallable step) {
    Throwable thrown = catchThrowable(step);
    assertThat(thrown).isInstanceOf(GamessRdmException.class);
    return thrown.getMessage();
  }

  private static String refusal(Path file) {
    return refusal(() -> GamessRdm.check(file, NONE));
  }

  private Path scaled(int side, Tensor tensor, double factor) throws IOException {
    return RdmFiles.text(
        side, 1, (p, q, r, s) -> factor * tensor.get(p, q, r, s), folder.resolve("a"));
  }

  @Test
  void halfTheNormOfFourElectronsIsNotTakenForThree() throws IOException {
    Path half = scaled(4, SINGLET, 0.5);
    assertThat(refusal(half)).contains("N(N-1)/2 of 4", "--nelec 3");
    assertThat(said(false, half, NONE.electrons(4))).contains("multiply every element by 2");
    assertThat(refusal(() -> GamessRdm.purify(half, NONE.electrons(4))))
        .contains("multiply every element by 2");
    said(true, half, NONE.electrons(3));
    assertThat(said(false, scaled(4, SINGLET, 1.0 / 12), NONE.electrons(4))).contains("by 12");

    DensityMatrices triplet = RdmFiles.random(5, 3, 1);
    assertThat(refusal(scaled(5, RdmFiles.summed(triplet), 0.5))).contains("of 4");
    assertThat(refusal(scaled(8, RdmFiles.summed(RdmFiles.random(8, 4, 3)), 0.5)))
        .contains("N(N-1)/2 of 7");
  }

  @Test
  void aSpinThatThreeElectronsCannotHaveFails() throws IOException {
    Path file = RealFiles.faultCase("half-norm-rdm.txt");
    assertThat(refusal(file)).contains("--nelec");
    assertThat(GamessRdm.check(file, NONE.electrons(3)).checks())
        .filteredOn(test -> test.name().equals("s2"))
        .singleElement()
        .satisfies(test -> assertThat(test.deviation()).isCloseTo(0.75 - 0.666, within(1e-8)));
  }

  @Test
  void readsTheLayoutOfDice() throws IOException {
    Path file = RealFiles.faultCase("spatialRDM.0.0.txt");
    assertThat(said(true, file, NONE.indexOrder(IndexOrder.PHYSICIST))).contains("4 electrons");
    assertThat(refusal(file)).contains("--index-order physicist");
  }

  @Test
  void aFirstLineCountsTheOrbitalsOrTheElements() throws IOException {
    Path file = folder.resolve("a");
    assertThat(said(true, Files.writeString(file, "9\n0 0 0 0 2\n"), NONE))
        .contains("in 9 orbitals");
    List<String> lines = Files.readAllLines(scaled(4, SINGLET, 1));
    Files.writeString(file, lines.size() + "\n" + String.join("\n", lines));
    assertThat(said(true, file, NONE)).contains("in 4 orbitals");
    Files.writeString(file, "3\n" + String.join("\n", lines));
    assertThat(refusal(file)).contains("expected indices up to 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "value,i,j,k,l|%5$s,%1$s,%2$s,%3$s,%4$s|true",
        "i,k,j,l,value|%1$s,%3$s,%2$s,%4$s,%5$s|true",
        ",p,q,r,s,dm2|7,%s,%s,%s,%s,%s|true",
        "\tI\tJ\tK\tL\tValue\tnote|7\t%s\t%s\t%s\t%s\t%s\t|true",
        "\"run\",\"l\",\"k\",\"j\",\"i\",\"value\",\"error\"|\"#1,"
            + " first\",%4$s,%3$s,%2$s,%1$s,%5$s,0.1|true",
        "i;j;k;l;imag;real|%s;%s;%s;%s;0,0;%s|true",
        "! value l k j i|%5$s %4$s %3$s %2$s %1$s|true",
        "! columns: i j k l value|%s %s %s %s %s|true",
        "i,j,k,l,real,imag|%s,%s,%s,%s,%s,0.1|false",
        "i,j,k,l,first,second|%s,%s,%s,%s,%s,0.1|false"
      })
  void columnsAreFoundByTheirNames(String heading, String format, boolean readable)
      throws IOException {
    Path plain = scaled(4, SINGLET, 1);
    Stream<String> rows =
        Files.readAllLines(plain).stream()
            .map(line -> format.formatted((Object[]) line.split(" ")));
    CheckResult expected = GamessRdm.check(plain, NONE).result();
    Files.write(plain, Stream.concat(Stream.of(heading), rows).toList());
    if (readable) {
      assertThat(GamessRdm.check(plain, NONE).result()).isEqualTo(expected);
    } else {
      assertThat(refusal(plain)).startsWith(plain + ":");
    }
  }

  @Test
  void aListingInUtf16IsNotTakenForAScratchFile() throws IOException {
    Path file = scaled(5, RdmFiles.summed(RdmFiles.random(5, 2, 2)), 1);
    Files.writeString(file, "\ufeffvalues\n" + Files.readString(file), StandardCharsets.UTF_16LE);
    said(true, file, NONE);
  }

  @Test
  void roundingIsBlamedOnlyForSmallErrors() throws IOException {
    assertThat(said(false, scaled(4, SINGLET, 1.00001), NONE)).contains("rounding");
    assertThat(said(false, scaled(4, SINGLET, 1.001), NONE))
        .doesNotContain("rounding", "far outside");
    assertThat(said(false, scaled(4, SINGLET, 1.5), NONE.electrons(4))).contains("far outside");
  }

  @Test
  void aDivergedCalculationIsCalledFarOutsideAndIsPurified() throws IOException {
    Path file = RealFiles.faultCase("diverged-ccsd.npz");
    assertThat(said(false, file, NONE.largestBlock(1)))
        .contains("far outside")
        .doesNotContain("rounding");
    PurifiedRdm nearest = GamessRdm.purify(file, NONE.output(folder.resolve("b.npz")));
    assertThat(nearest.converged()).isTrue();
    assertThat(nearest.distance()).isCloseTo(43.61, within(0.005));
    assertThat(nearest.warnings()).singleElement().asString().contains("far outside");
    said(true, folder.resolve("b.npz"), NONE.largestBlock(1));
  }

  private Path npy(Tensor tensor, int... shape) throws IOException {
    double[] values = new double[256];
    Arrays.setAll(values, n -> tensor.get(n >> 6, n >> 4 & 3, n >> 2 & 3, n & 3));
    Path file = folder.resolve("a");
    try (OutputStream out = Files.newOutputStream(file)) {
      NpyArray.write(shape, List.of(values), out);
    }
    return file;
  }

  @Test
  void readsAnNpyAsALoneDm2() throws IOException {
    Path file = npy(SINGLET, 4, 4, 4, 4);
    assertThat(said(true, file, NONE)).contains("4 electrons", "spin-summed");
    byte[] bytes = Files.readAllBytes(file);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    said(true, file, NONE);
    assertThat(refusal(Files.write(file, Arrays.copyOf(bytes, 1000)))).contains("cut short");
    assertThat(refusal(npy(SINGLET, 16, 16))).contains("4 axes", "(16, 16)");
  }

  @Test
  void purifyWritesAnNpyInTheConventionsOfItsInput() throws IOException {
    Path clean = folder.resolve("clean.npy");
    Path physicist = npy((p, q, r, s) -> SINGLET.get(p, r, q, s), 4, 4, 4, 4);
    GamessRdm.purify(physicist, NONE.indexOrder(IndexOrder.PHYSICIST)).write(clean);
    assertThat(refusal(clean)).contains("--index-order physicist");
    said(true, clean, NONE.indexOrder(IndexOrder.PHYSICIST));

    Path blocks = RdmFiles.blocks(RdmFiles.random(4, 2, 1), 1e-3, folder.resolve("b.npz"));
    GamessRdm.purify(blocks, NONE).write(folder.resolve("blocks.npy"));
    assertThat(said(true, folder.resolve("blocks.npy"), NONE))
        .contains("2 alpha and 1 beta", "spin blocks");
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
        Files.write(file, bytes);
        assertThat(key.equals("dm2") ? refusal(file) : refusal(() -> GamessRdm.load(file)))
            .contains("checksum");
      }
    }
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
        RdmCheck.read(Input.of(file), Conventions.UNSAID).density(), hamiltonian);
  }

  @Test
  void purifyKeepsTheIntegralsAndGivesTheChangeInEnergy() throws IOException {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(4, 2);
    Path noisy = withIntegrals(hamiltonian);
    Path clean = folder.resolve("clean.npz");
    PurifiedRdm nearest = GamessRdm.purify(noisy, NONE.output(clean));
    assertThat(nearest.energyBefore()).hasValue(energy(noisy, hamiltonian));
    assertThat(nearest.conclusion())
        .contains(String.format(Locale.ROOT, "to %.8f Eh", energy(clean, hamiltonian)));
    assertThat(DensityArrays.integrals(clean, 4)).usingRecursiveComparison().isEqualTo(hamiltonian);
    assertThatThrownBy(() -> nearest.write(noisy)).hasMessageContaining("input");
    nearest.write(folder.resolve("clean.txt"));
    assertThat(nearest.warnings()).singleElement().asString().contains("name the output .npz");

    PurifiedRdm unfit = GamessRdm.purify(withIntegrals(RandomStates.hamiltonian(3, 2)), NONE);
    assertThat(unfit.warnings()).singleElement().asString().contains("integrals are not kept");
    assertThat(unfit.energy()).isEmpty();
  }

  @Test
  void purifyHeedsItsBudget() throws IOException {
    Path clean = folder.resolve("clean.npz");
    Path large = RdmFiles.blocks(RdmFiles.random(7, 2, 1), 1e-3, folder.resolve("b.npz"));
    Options brief = NONE.conditions(Options.Conditions.PQGT1T2).budget(1).output(clean);
    assertThat(refusal(() -> GamessRdm.purify(large, brief))).contains("raise that with --budget");
    assertThat(clean).doesNotExist();
  }
}
