package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.files.OutputFolder;

/** Writes one format. */
public interface Exporter {
  /** A format that shows orbitals, and so needs all that defines them. */
  interface OfOrbitals extends Exporter {
    @Override
    default List<Part> needs() {
      return List.of(Part.NUCLEI, Part.BASIS, Part.ORBITALS);
    }
  }

  /** What it cannot do without, besides the vector. */
  default List<Part> needs() {
    return List.of();
  }

  /** What else it writes, where that is known. */
  default List<Part> takes() {
    return List.of();
  }

  /** Whether the file is of little use unless the vector's orbitals are known. */
  default boolean wantsOrbitals() {
    return needs().contains(Part.ORBITALS) || takes().contains(Part.ORBITALS);
  }

  /** Whether it heeds {@link ExportOptions#cutoff} and {@link ExportOptions#weight}. */
  default boolean hasCutoff() {
    return false;
  }

  /** False if the file is the same for every state, and needs no vector. */
  default boolean describesState() {
    return true;
  }

  /** Whether one file can hold more than the first state. */
  default boolean holdsSeveralStates() {
    return false;
  }

  /** Whether it writes a folder of files under names of its own, and not the one that is named. */
  default boolean isFolder() {
    return false;
  }

  /** Stages the file. */
  void write(ExportedState state, OutputFolder out, String name) throws IOException;

  /** Stages one file with all these states if it {@link #holdsSeveralStates}, or with the first. */
  default void write(List<ExportedState> states, OutputFolder out, String name) throws IOException {
    write(states.get(0), out, name);
  }
}
