package org.gamessrdm.converters;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gamessrdm.converters.clusterdec.ClusterdecExport;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.converters.fcidump.FcidumpExport;
import org.gamessrdm.converters.molden.MoldenExport;
import org.gamessrdm.converters.molden.NtoExport;
import org.gamessrdm.converters.npz.NpzExport;
import org.gamessrdm.converters.qmcpack.QmcpackExport;
import org.gamessrdm.converters.qmcpack.QmcpackRunExport;
import org.gamessrdm.converters.qmcpack.QmcpackWavefunctionExport;
import org.gamessrdm.converters.trexio.TrexioExport;
import org.gamessrdm.converters.vec.VecExport;
import org.gamessrdm.converters.viewer.CubeExport;
import org.gamessrdm.converters.viewer.XyzExport;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;

/** The formats that a state can be exported in. A new one is a new class and a line here. */
@SuppressWarnings("ImmutableEnumChecker") // the suppliers are constructors
public enum ExportFormat {
  FCIDUMP("fcidump", FcidumpExport::new),
  NPZ("npz", NpzExport::new),
  TREXIO("h5", TrexioExport::new),
  QMCPACK("xml", QmcpackExport::new),
  QMCPACK_WAVEFUNCTION("wfnoj.xml", QmcpackWavefunctionExport::new),
  QMCPACK_RUN("qmc", QmcpackRunExport::new),
  CLUSTERDEC("clusterdec", ClusterdecExport::new),
  MOLDEN("molden", MoldenExport::new),
  NTO("nto.molden", NtoExport::new),
  VEC("vec", VecExport::new),
  CUBE("cube", CubeExport::new),
  XYZ("xyz", XyzExport::new);

  private final String extension;
  private final Supplier<Exporter> exporter;

  ExportFormat(String extension, Supplier<Exporter> exporter) {
    this.extension = extension;
    this.exporter = exporter;
  }

  /** The format of a {@link #label}, in either case. */
  public static Optional<ExportFormat> named(String label) {
    return Arrays.stream(values()).filter(known -> known.label().equalsIgnoreCase(label)).findAny();
  }

  /** The labels of some formats. */
  public static List<String> labels(Predicate<ExportFormat> wanted) {
    return Arrays.stream(values()).filter(wanted).map(ExportFormat::label).toList();
  }

  /** Its word for {@code --to}. */
  public String label() {
    return Cells.word(this).replace('_', '-');
  }

  public boolean hasCutoff() {
    return exporter.get().hasCutoff();
  }

  public boolean isFolder() {
    return exporter.get().isFolder();
  }

  public boolean describesState() {
    return exporter.get().describesState();
  }

  public boolean holdsSeveralStates() {
    return exporter.get().holdsSeveralStates();
  }

  /** The usual end of a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  /** Whether the file is of little use unless the vector's orbitals are known. */
  public boolean wantsOrbitals() {
    return exporter.get().wantsOrbitals();
  }

  /** Whether it describes an excitation, so that the lower state must be loaded too. */
  public boolean needsTransition() {
    return exporter.get().needs().contains(Part.TRANSITION);
  }

  /** What the state lacks, and the format cannot do without. */
  public List<Part> missing(ExportedState state) {
    return state.lacking(exporter.get().needs());
  }

  /** What the state lacks, and the file will be written without. */
  public List<Part> leftOut(ExportedState state) {
    return state.lacking(exporter.get().takes());
  }

  /** Stages states that have nothing {@link #missing}. */
  public void write(List<ExportedState> states, OutputFolder out, String name) throws IOException {
    exporter.get().write(states, out, name);
  }
}
