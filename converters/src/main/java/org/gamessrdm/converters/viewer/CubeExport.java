package org.gamessrdm.converters.viewer;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.Volume;

/**
 * An orbital or a density as a Gaussian cube file, in atomic units. An orbital has the header of a
 * density too, since many readers know no other.
 */
public final class CubeExport implements Exporter.OfOrbitals {
  private static final int PER_LINE = 6;

  /** Some readers hold a line in a buffer of a fixed size. */
  private static final int LONGEST_COMMENT = 200;

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    Volume volume = state.derived().volume(state.options().field());
    Lattice lattice = volume.lattice();
    List<Atom> atoms = state.geometry().atoms();
    state.remarks().accept(volume.description());
    out.text(
        name,
        text -> {
          String source = state.provenance();
          text.append(volume.description() + "\n");
          text.append(source, 0, Math.min(source.length(), LONGEST_COMMENT)).append('\n');
          text.append(line(atoms.size(), lattice.origin()));
          for (int n = 0; n < 3; n++) {
            text.append(
                line(lattice.counts()[n], Vector3.scaled(lattice.axes()[n], lattice.spacing())));
          }
          for (Atom atom : atoms) {
            text.append(line(atom.atomicNumber(), atom.charge(), atom.x(), atom.y(), atom.z()));
          }
          int depth = lattice.counts()[2];
          StringBuilder column = new StringBuilder();
          for (int first = 0; first < lattice.size(); first += depth) {
            column.setLength(0);
            for (int k = 1; k <= depth; k++) {
              append(column, volume.values()[first + k - 1]);
              column.append(k % PER_LINE == 0 || k == depth ? "\n" : "");
            }
            text.append(column);
          }
        });
  }

  private static String line(int count, double... values) {
    StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%5d", count));
    for (double value : values) {
      line.append(String.format(Locale.ROOT, " %11.6f", value));
    }
    return line + "\n";
  }

  /** Fortran's 1PE13.5. The JDK's formatter would take many seconds for the millions of values. */
  private static void append(StringBuilder text, double value) {
    double size = Math.abs(value) < 1e-30 ? 0 : Math.abs(value);
    int exponent = size == 0 ? 0 : (int) Math.floor(Math.log10(size * (1 + 5e-7)));
    String digits =
        Long.toString(1_000_000 + Math.min(999_999, Math.round(size * Math.pow(10, 5 - exponent))));
    text.append(value < 0 && size > 0 ? " -" : "  ")
        .append(digits.charAt(1))
        .append('.')
        .append(digits, 2, 7);
    text.append(exponent < 0 ? "E-" : "E+")
        .append(Math.abs(exponent) / 10)
        .append(Math.abs(exponent) % 10);
  }
}
