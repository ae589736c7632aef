package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs that print no two-electron integrals still give their SCF energy, from rebuilt ones. */
class ScfEnergyTest {
  @ParameterizedTest
  @CsvSource({
    "ch2_rhf_nprint3_Lshell, 4, -37.2322678015",
    "c_rhf_nprint3_spdfg, 3, -37.6045782752"
  })
  void fromThePrintedBasisAndOrbitals(String job, int pairs, double energy) throws IOException {
    GamessLog log;
    try (InputStream in = Files.newInputStream(RealFiles.data("printed/" + job + ".log"))) {
      log = LogReader.read(in, job, Retention.DEFAULT_BLOCK);
    }
    OrbitalSet printed = log.orbitalSets().get(log.orbitalSets().size() - 1);
    OrbitalSet orbitals =
        Orthonormal.of(
                printed,
                pairs,
                OneElectron.overlap(new MolecularSystem(log.geometry(), log.basis())))
            .orbitals();
    Hamiltonian last =
        ActiveHamiltonian.of(
                new MolecularSystem(log.geometry(), log.basis()),
                orbitals,
                pairs - 1,
                1,
                new Workers(2),
                Progress.NONE)
            .hamiltonian();
    assertThat(last.constant() + 2 * last.h(0, 0) + last.eri(0, 0, 0, 0))
        .isCloseTo(energy, within(5e-7));
  }
}
