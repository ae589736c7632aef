package org.gamessrdm.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.parsers.fcidump.Fcidump;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;

/** The CI solver on the integrals of the paper's 18 states. */
class PaperEnergiesTest {
  @Test
  void findsEachStateAtItsPlaceAmongAllSpinsAndSymmetries() {
    List<ExpectedRow> rows = RealFiles.expected("paper.tsv");
    assertThat(rows).hasSize(18);
    for (ExpectedRow row : rows) {
      Fcidump file = FcidumpReader.read(RealFiles.data("paper/" + row.text("file")));
      int core = row.integer("ncore");
      int beta = (file.electrons() - row.integer("ms2")) / 2 - core;
      ActiveSpace space =
          new ActiveSpace(core, file.orbitals() - core, beta + row.integer("ms2"), beta);
      Hamiltonian hamiltonian = FrozenCore.fold(file.hamiltonian(), core, space.orbitals());
      CiProblem problem =
          CiProblem.of(space, new CiSpace.Complete(), HiddenSymmetry.of(hamiltonian, 1e-9), 0);

      Root root =
          CiSolver.spectrumOfAllIrreps(
                  problem,
                  hamiltonian,
                  Request.lowest(row.integer("root")),
                  new Workers(2),
                  Progress.NONE)
              .roots()
              .get(row.integer("root") - 1);

      assertThat(root.converged()).as(row.text("state")).isTrue();
      assertThat(root.energy()).as(row.text("state")).isCloseTo(row.number("energy"), within(2e-8));
      assertThat(root.spinSquared())
          .as(row.text("state"))
          .isCloseTo(row.number("s2"), within(1e-8));
    }
  }
}
