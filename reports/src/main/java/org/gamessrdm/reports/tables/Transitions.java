package org.gamessrdm.reports.tables;

import org.gamessrdm.model.result.DipoleTransition;

/** {@code transitions.csv}: each two states of one spin. The block is that of the higher state. */
final class Transitions {
  static final ResultTable<DipoleTransition> TABLE =
      ResultTable.ofCis("transitions.csv", s -> s.ci().transitions().stream());

  static {
    TABLE.key(Column.whole("from_state"), DipoleTransition::fromState);
    TABLE.key(Column.whole("to_state"), DipoleTransition::toState);
    TABLE.number("energy_ev", 3, DipoleTransition::energyEv);
    TABLE.number("x", 4, s -> s.dipole()[0]);
    TABLE.number("y", 4, s -> s.dipole()[1]);
    TABLE.number("z", 4, s -> s.dipole()[2]);
    TABLE.number("oscillator_strength", 4, DipoleTransition::oscillatorStrength);
    TABLE.number("level_oscillator_strength", 4, DipoleTransition::levelOscillatorStrength);
    TABLE.whole("from_block", DipoleTransition::fromBlock);
  }

  private Transitions() {}
}
