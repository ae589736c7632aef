package org.gamessrdm.converters.viewer;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Source;

/** The nuclei in ångström, as they stand in the log. A ghost is an X. */
public final class XyzExport implements Exporter {
  @Override
  public List<Part> needs() {
    return List.of(Part.NUCLEI);
  }

  @Override
  public boolean describesState() {
    return false;
  }

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    List<Atom> atoms = state.geometry().atoms();
    Source source = state.dataset().source();
    String block = source.block() == null ? "" : ", block " + source.block();
    String comment = Elements.formula(state.geometry()) + " of " + source.file() + block;
    out.text(
        name,
        text -> {
          text.append(atoms.size() + "\n" + comment.replaceAll("[^ -~]", "?") + "\n");
          for (Atom atom : atoms) {
            double[] r = Vector3.scaled(atom.position(), Geometry.ANGSTROM_PER_BOHR);
            String element = Elements.symbol(atom.atomicNumber());
            text.append(
                String.format(
                    Locale.ROOT, "%-2s %15.8f %15.8f %15.8f\n", element, r[0], r[1], r[2]));
          }
        });
  }
}
