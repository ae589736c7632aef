package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.model.io.OutputFolder;

/** Writes one format. */
interface Exporter {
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

  /** Stages the file. */
  void write(ExportedState state, OutputFolder out, String name) throws IOException;
}
