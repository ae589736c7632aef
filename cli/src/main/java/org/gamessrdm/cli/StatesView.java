package org.gamessrdm.cli;

import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateRow;

/** The excited states on the terminal. */
final class StatesView {
  private StatesView() {}

  static void show(JobResult job, Screen screen) {
    TextTable table =
        new TextTable("rlrrrrr", "state", "term", "eV", "nm", "f", "dipole (D)", "unpaired");
    boolean telling = false;
    PerturbedEnergy perturbed = null;
    for (StateRow row : job.stateRows()) {
      StateProperties properties = row.properties();
      perturbed = perturbed == null ? row.state().origin().perturbed() : perturbed;
      telling |= properties.wavelengthNm() != null || properties.dipoleDebye() != null;
      table.add(
          row.state().origin().state(),
          row.state().species().term(),
          TextTable.number("%.3f", properties.excitationEv()),
          TextTable.number("%.1f", properties.wavelengthNm()),
          TextTable.number("%.4f", properties.oscillatorStrength()),
          TextTable.number("%.3f", properties.dipoleDebye()),
          TextTable.number("%.2f", properties.unpairedElectrons()));
    }
    if (telling) {
      screen.say(table + "\n");
      if (perturbed != null) {
        screen.say(
            TextTable.wrap(
                "These are the reference states. The job's "
                    + perturbed.method()
                    + " energies are in the report and in summary.csv."));
      }
    }
  }
}
