package org.gamessrdm.reports.tables;

import org.gamessrdm.model.result.DipoleTransition;

/** {@code transitions.csv}: each two states of one spin. The block is that of the higher state. */
final class Transitions {
  static final ResultTable<DipoleTransition> TABLE =
      ResultTable.ofCis("transitions.csv", s -> s.ci().transitions().stream());

  static final Column<Integer> FROM =
      TABLE.key(Column.whole("from_state"), DipoleTransition::fromState);
  static final Column<Integer> TO = TABLE.key(Column.whole("to_state"), DipoleTransition::toState);
  static final Column<Double> ENERGY =
      TABLE.number("energy_ev", 3, DipoleTransition::energyEv).headed("Δ*{E}", "(eV)");
  static final Column<Double> X = TABLE.number("x", 4, s -> s.dipole()[0]);
  static final Column<Double> Y = TABLE.number("y", 4, s -> s.dipole()[1]);
  static final Column<Double> Z = TABLE.number("z", 4, s -> s.dipole()[2]);
  static final Column<Double> STRENGTH =
      TABLE
          .number("oscillator_strength", 4, DipoleTransition::oscillatorStrength)
          .headed("*{f}", "");
  static final Column<Double> LEVEL_STRENGTH =
      TABLE
          .number("level_oscillator_strength", 4, DipoleTransition::levelOscillatorStrength)
          .headed("*{f}", "of level");
  static final Column<Integer> FROM_BLOCK = TABLE.whole("from_block", DipoleTransition::fromBlock);

  private Transitions() {}
}
