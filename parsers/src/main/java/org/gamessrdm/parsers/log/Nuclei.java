package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.log.GamessLog;
import org.jspecify.annotations.Nullable;

/** Follows the nuclei through a job: coordinates, charges under core potentials, repulsion. */
final class Nuclei {
  /** The relative spread of the values that the bohr has had. */
  private static final double UNIT_SPREAD = 3e-7;

  /** Coordinates this close, in bohr, are one geometry printed twice. */
  private static final double SAME_PLACE = 1e-8;

  private static final int MOST_ATOMS = 100_000;
  private static final int HEADER_LINES = 2;

  private final LogCursor line;
  private final JobOptions options;
  private final Map<Integer, Integer> coreElectrons;

  /** It starts as GAMESS's own value. Firefly's is newer. */
  private double angstromPerBohr = Geometry.ANGSTROM_PER_BOHR;

  private boolean calibrated;
  private boolean coresRemoved;
  private Site site = new Site(null);
  private @Nullable Geometry last;

  Nuclei(LogCursor line, JobOptions options) {
    this.line = line;
    this.options = options;
    coreElectrons = new CorePotentialListing(line, options, this::last).coreElectrons();
    line.on(() -> moveTo(readTable(1)), "ATOM ATOMIC COORDINATES (BOHR)");
    line.on(
        this::readAngstroms, "COORDINATES OF ALL ATOMS ARE (ANGS)", "Coordinate [angs] of #IMAGE");
    line.on(this::readAdjustedRepulsion, "THE ADJUSTED NUCLEAR REPULSION ENERGY");
    line.on(() -> site.repulsion = line.lastNumber(), "THE NUCLEAR REPULSION ENERGY IS");
    line.on(this::readRepulsion, "NUCLEAR ENERGY", "NUCLEAR REPULSION ENERGY =");
  }

  Site site() {
    return site;
  }

  /** Files what follows apart from what was printed at these nuclei so far. */
  void startAnew() {
    Double repulsion = site.repulsion;
    site = new Site(site.geometry);
    site.repulsion = repulsion;
  }

  /** The last geometry that was printed. */
  @Nullable Geometry last() {
    return last;
  }

  /** False under core potentials, until the log has said what they remove from each atom. */
  boolean chargesAreKnown() {
    return last == null || coresRemoved || !options.hasCorePotentials();
  }

  /** An optimisation starts by repeating the table in bohr, which shows the program's unit. */
  private void readAngstroms() {
    List<Atom> atoms = readTable(angstromPerBohr);
    if (!calibrated && last != null && last.atoms().size() == atoms.size()) {
      calibrated = true;
      double ratio = Math.sqrt(spread(atoms) / spread(last.atoms()));
      if (Math.abs(ratio - 1) < UNIT_SPREAD && isAt(site.geometry, atoms, ratio)) {
        angstromPerBohr *= ratio;
        return;
      }
    }
    moveTo(atoms);
  }

  private static double spread(List<Atom> atoms) {
    return atoms.stream()
        .map(Atom::position)
        .mapToDouble(r -> Vector3.dot(r, r))
        .reduce(0, Double::sum);
  }

  /** The atoms; none if the table is cut short. */
  private List<Atom> readTable(double unitsPerBohr) {
    List<Atom> atoms = new ArrayList<>();
    for (int skipped = 0; line.next() && line.terminated() && atoms.size() < MOST_ATOMS; ) {
      Atom atom = atom(atoms.size(), unitsPerBohr);
      if (atom != null) {
        atoms.add(atom);
      } else if (!line.isInterjection() && (!atoms.isEmpty() || ++skipped > HEADER_LINES)) {
        line.pushBack();
        return atoms;
      }
    }
    return List.of();
  }

  /** A row is a label, which may hold blanks, and then the charge and three coordinates. */
  private @Nullable Atom atom(int index, double unitsPerBohr) {
    byte[] bytes = line.bytes();
    double[] values = new double[4];
    int at = line.end();
    for (int i = 3; i >= 0; i--) {
      int end = at;
      while (at > line.first() && bytes[at - 1] != ' ') {
        at--;
      }
      values[i] = line.real(at, end);
      if (Double.isNaN(values[i])) {
        return null;
      }
      while (at > line.first() && bytes[at - 1] == ' ') {
        at--;
      }
    }
    // A ghost is entered with a negative charge. Later tables may or may not allow for a core.

    double charge = Math.max(0, values[0]);
    int element = charge == Math.rint(charge) ? (int) charge : 0;
    Atom before = last != null && index < last.atoms().size() ? last.atoms().get(index) : null;
    return new Atom(
        before == null ? line.text(line.first(), at) : before.label(),
        before == null ? element : before.atomicNumber(),
        before == null ? charge : before.charge(),
        values[1] / unitsPerBohr,
        values[2] / unitsPerBohr,
        values[3] / unitsPerBohr);
  }

  private void moveTo(List<Atom> atoms) {
    if (atoms.isEmpty() || (last != null && last.atoms().size() != atoms.size())) {
      site = new Site(null);
    } else if (!isAt(site.geometry, atoms, 1)) {
      last = new Geometry(List.copyOf(atoms));
      site = new Site(last);
    }
  }

  private static boolean isAt(@Nullable Geometry geometry, List<Atom> atoms, double scale) {
    if (geometry == null) {
      return false;
    }
    for (int i = 0; i < atoms.size(); i++) {
      Atom a = atoms.get(i);
      Atom b = geometry.atoms().get(i);
      if (Math.abs(a.x() / scale - b.x())
              + Math.abs(a.y() / scale - b.y())
              + Math.abs(a.z() / scale - b.z())
          > SAME_PLACE) {
        return false;
      }
    }
    return true;
  }

  private void readAdjustedRepulsion() {
    // A run that sets up each geometry anew lists the potentials each time.
    if (last != null && !coresRemoved) {
      List<Atom> atoms = new ArrayList<>();
      for (Atom a : last.atoms()) {
        int core = coreElectrons.getOrDefault(atoms.size() + 1, 0);
        double charge = Math.max(0, a.charge() - core);
        atoms.add(new Atom(a.label(), a.atomicNumber(), charge, a.x(), a.y(), a.z()));
      }
      coresRemoved |= !coreElectrons.isEmpty();

      last = new Geometry(List.copyOf(atoms));
      site = new Site(last);
    }
    site.repulsion = line.lastNumber();
  }

  /** A new value with no new coordinates is a displacement, as in a numerical Hessian. */
  private void readRepulsion() {
    Double printed = line.terminated() ? line.lastNumber() : null;
    Double known = site.repulsion;
    if (printed != null && (known == null || Math.abs(printed - known) > GamessLog.SAME_ENERGY)) {
      if (known != null
          && options.extraTerms().stream().noneMatch(HamiltonianTerm::isSurroundings)) {
        site = new Site(null);
      }
      site.repulsion = printed;
    }
  }

  /** One position of the nuclei, and what the log printed while they were there. */
  static final class Site {
    /** One table a state can add up; the oldest natural orbitals make room. */
    private static final int MOST_TABLES = 32;

    /** Null if the nuclei moved and the log does not say where. */
    final @Nullable Geometry geometry;

    final List<OrbitalSet> orbitals = new ArrayList<>();
    @Nullable Double repulsion;

    private Site(@Nullable Geometry geometry) {
      this.geometry = geometry;
    }

    void add(OrbitalSet set) {
      if (orbitals.size() == MOST_TABLES) {
        orbitals.remove(MOST_TABLES / 2);
      }
      orbitals.add(set);
    }
  }
}
