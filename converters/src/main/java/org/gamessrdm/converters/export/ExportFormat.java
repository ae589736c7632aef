package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.gamessrdm.model.io.OutputFolder;

/** The formats that a state can be exported in. A new one is a new class and a line here. */
@SuppressWarnings("ImmutableEnumChecker") // the suppliers are constructors
public enum ExportFormat {
  FCIDUMP("fcidump", FcidumpExport::new),
  NPZ("npz", NpzExport::new),
  TREXIO("h5", TrexioExport::new),
  QMCPACK("xml", QmcpackExport::new),
  CLUSTERDEC("clusterdec", ClusterdecExport::new),
  MOLDEN("molden", MoldenExport::new);

  private final String extension;
  private final Supplier<Exporter> exporter;

  ExportFormat(String extension, Supplier<Exporter> exporter) {
    this.extension = extension;
    this.exporter = exporter;
  }

  /** The usual end of a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  /** Whether the file is of little use unless the vector's orbitals are known. */
  public boolean wantsOrbitals() {
    return exporter.get().wantsOrbitals();
  }

  /** What the state lacks, and the format cannot do without. */
  public List<Part> missing(ExportedState state) {
    return state.lacking(exporter.get().needs());
  }

  /** What the state lacks, and the file will be written without. */
  public List<Part> leftOut(ExportedState state) {
    return state.lacking(exporter.get().takes());
  }

  /** Stages a state that has nothing {@link #missing}. */
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    exporter.get().write(state, out, name);
  }
}
