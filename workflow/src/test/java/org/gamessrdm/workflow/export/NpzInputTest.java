package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.printedEnergy;
import static org.gamessrdm.workflow.export.Exports.sample;
import static org.gamessrdm.workflow.export.Exports.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.ExpectedRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading an npz back: ours, and those that NumPy writes. */
class NpzInputTest {
  private static final String VARIANTS =
      """
      import zipfile
      z = np.load('nh2.npz')
      base = {key: z[key] for key in ('ci', 'nelec', 'h1', 'eri', 'ecore', 'energy_printed')}
      def save(name, how=np.savez, **changes):
          how(name, **{key: value for key, value in {**base, **changes}.items() if value is not None})
      ci, eri = z['ci'], z['eri']
      four = eri[np.tril_indices(len(eri))][(slice(None),) + np.tril_indices(len(eri))]
      save('compressed', np.savez_compressed, energy_printed=None)
      save('four', eri=four, nelec=z['nelec'].astype('u1'), ci=ci.ravel())
      save('eight', eri=four[np.tril_indices(len(four))], nelec=int(z['nelec'].sum()))
      save('fortran', ci=np.asfortranarray(ci), eri=np.asfortranarray(eri), h1=z['h1'].astype('>f8'))
      save('single', ci=ci.astype('f4'), nelec=z['nelec'].astype('>i2'))
      save('roots', ci=[ci, -ci], energy_printed=[z['energy_printed']] * 2)
      save('alone', h1=None, eri=None)
      save('part', ci=np.where(abs(ci) > .05, ci, 0))
      save('complex', ci=ci * 1j)
      save('pickled', nelec=np.array([1, None]))
      save('nan', ci=ci * np.nan)
      save('zero', ci=ci * 0)
      save('transposed', ci=ci.T)
      save('physicists', eri=eri.transpose(0, 2, 1, 3))
      save('unrestricted', h1=[z['h1']] * 2)
      save('nameless', nelec=None)
      save('empty', ci=None)
      np.savez('edited', **{**z, 'ci': -ci})
      save('absurd', ci=None)
      with zipfile.ZipFile('absurd.npz', 'a') as archive, archive.open('ci.npy', 'w') as out:
          np.lib.format.write_array_header_1_0(out, dict(descr='<f8', fortran_order=False, shape=(10**8,) * 3))
      """;

  @TempDir static Path folder;

  private static Path variant(String name) throws IOException {
    Path file = folder.resolve(name + ".npz");
    if (!Files.exists(file)) {
      GamessRdm.load(sample("nh2.log"), PLAIN).export("npz", folder.resolve("nh2.npz"));
      new Judges(folder).python(VARIANTS);
    }
    return file;
  }

  static Stream<Arguments> jobs() {
    return Stream.of(
        Arguments.of("water.log", PLAIN.includeCore()),
        Arguments.of("lih.log", PLAIN.state(2)),
        Arguments.of("lih.log", PLAIN.state(2).asRead()));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void analyzeGivesTheRowOfTheLog(String log, Options options) throws IOException {
    Path npz = export(folder, sample(log), "npz", options);
    ExpectedRow direct = summary(folder, sample(log), options).get(0);
    ExpectedRow back = summary(folder, npz, options).get(0);
    for (String column : direct.header().subList(1, direct.header().size())) {
      if (direct.text(column).matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
        assertThat(back.number(column)).as(column).isCloseTo(direct.number(column), within(1e-11));
      } else if (!column.matches("system|full_term")) { // These need a basis, and an npz has none.
        assertThat(back.text(column)).as(column).isEqualTo(direct.text(column));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "compressed, solved, 1",
    "four, verified, 1",
    "eight, verified, 1",
    "fortran, verified, 1",
    "single, verified, 1",
    "roots, verified, 2",
    "alone, unchecked, 1",
    "part, truncated, 1"
  })
  void readsWhatNumpySaves(String name, String status, int states) throws IOException {
    assertThat(GamessRdm.load(variant(name), PLAIN).states())
        .hasSize(states)
        .allMatch(state -> state.status().equals(status));
  }

  @Test
  void solveTakesItsIntegrals() throws IOException {
    AnalyzedState solved = GamessRdm.solve(variant("eight"), PLAIN).analyze().states().get(0);
    assertThat(solved.energy().orElseThrow())
        .isCloseTo(printedEnergy(variant("eight"), 1), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "complex, complex ones",
    "pickled, pickled Python",
    "nan, finite",
    "zero, norm 1",
    "transposed, expected the shape",
    "physicists, chemists' notation",
    "unrestricted, for both spins",
    "nameless, array 'nelec'",
    "empty, expected a CI vector",
    "edited, found two",
    "absurd, too little"
  })
  void refusesWhatItCannotUse(String name, String reason) {
    assertThatThrownBy(() -> GamessRdm.load(variant(name), PLAIN))
        .isInstanceOf(GamessRdmException.class)
        .hasMessageContainingAll(name + ".npz", reason);
  }

  @Test
  void damageGivesTheSameStateOrAClearError() throws IOException {
    byte[] whole = Files.readAllBytes(variant("eight"));
    double[][] sound = GamessRdm.load(variant("eight"), PLAIN).states().get(0).density().oneRdm();
    Path file = folder.resolve("damaged.npz");
    Random random = new Random(5);
    for (int n = 0; n < 60; n++) {
      byte[] bytes =
          n % 4 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length - 1)) : whole.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      Files.write(file, bytes);
      try {
        assertThat(GamessRdm.load(file, PLAIN).states().get(0).density().oneRdm())
            .isDeepEqualTo(sound);
      } catch (GamessRdmException refusal) {
        assertThat(refusal).hasMessageContaining("expected").hasMessageNotContaining("internal");
      }
    }
  }
}
