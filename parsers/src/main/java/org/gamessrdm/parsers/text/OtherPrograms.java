package org.gamessrdm.parsers.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quantum chemistry programs whose logs may be taken for GAMESS's. */
public final class OtherPrograms {
  /** A program names itself within so many bytes. */
  public static final int SEARCHED_BYTES = 1 << 16;

  private record Mark(String phrase, String program) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("Entering Gaussian System", "Gaussian"),
          new Mark("Gaussian, Inc.", "Gaussian"),
          new Mark("Gaussian(R)", "Gaussian"),
          new Mark("O   R   C   A", "ORCA"),
          new Mark("ORCA TERMINATED", "ORCA"),
          new Mark("PROGRAM SYSTEM MOLPRO", "Molpro"),
          new Mark("Welcome to Q-Chem", "Q-Chem"),
          new Mark("Northwest Computational Chemistry Package", "NWChem"),
          new Mark("Psi4: An Open-Source", "Psi4"),
          new Mark("PySCF version", "PySCF"),
          new Mark("OpenMolcas", "OpenMolcas"),
          new Mark("MOLCAS executing module", "Molcas"),
          new Mark("Dalton - An Electronic Structure Program", "Dalton"),
          new Mark("TURBOMOLE", "Turbomole"),
          new Mark("CFOUR Coupled-Cluster", "CFOUR"),
          new Mark("G A M E S S - U K", "GAMESS-UK"),
          new Mark("GAMESS-UK", "GAMESS-UK"),
          new Mark("Amsterdam Density Functional", "ADF"),
          new Mark("Jaguar version", "Jaguar"),
          new Mark("CP2K|", "CP2K"));

  private OtherPrograms() {}

  /** The program that this line is a mark of, if any. */
  public static @Nullable String named(String line) {
    for (Mark mark : MARKS) {
      if (line.contains(mark.phrase())) {
        return mark.program();
      }
    }
    return null;
  }
}
