package org.gamessrdm.workflow.work;

import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.TooLargeException;

/** Refuses a job whose analysis would be too large, before its vectors are worked out. */
public interface Admission {
  Admission ALL = new Admission() {};

  /** The same, with {@link #admitsLowerStates}. */
  Admission WITH_LOWER_STATES =
      new Admission() {
        @Override
        public boolean admitsLowerStates() {
          return true;
        }
      };

  /** Throws {@link TooLargeException} for a vector of so many determinants that fills the space. */
  default void require(ActiveSpace space, double determinants) {}

  /** The same for a vector that is there, and may leave orbitals of its space empty. */
  default void require(CiVector vector, ActiveSpace space) {}

  /** Whether the dataset is to hold the orbitals of a punch file that recovery had no use for. */
  default boolean keepsPunchedOrbitals() {
    return true;
  }

  /** Whether to work out also the states that the chosen ones are excited from. */
  default boolean admitsLowerStates() {
    return false;
  }
}
