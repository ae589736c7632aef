package org.gamessrdm.analysis.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.orbitals.Hybrids.Hybrid;
import org.gamessrdm.analysis.orbitals.MinimalBasis.Subshell;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Names an orbital as a chemist would, or not at all. Each measure is the mean of an operator that
 * has the molecule's symmetry, so degenerate orbitals get one kind, however the molecule lies.
 */
public final class OrbitalKinds {
  /** The least weight in the minimal basis of a valence orbital, and the most of a Rydberg one. */
  private static final double VALENCE = 0.6;

  private static final double RYDBERG = 0.4;

  /**
   * The share that gives a kind. Lone pairs and σ bonds always mix, so a majority does for them.
   */
  private static final double CLEAR = 0.7;

  private static final double MAJORITY = 0.55;

  /** A smaller overlap across the bonds is neither bonding nor antibonding. A π bond has 0.25. */
  private static final double NON_BONDING = 0.03;

  private static final double LEAST_SHARE = 0.05;
  private static final int MOST_SHARES = 6;

  private final List<Atom> atoms;

  /** Of two like atoms, textbooks call each σg orbital σ and each σu σ*, lone pairs included. */
  private final boolean twins;

  private final MinimalBasis basis;
  private final SymmetricMatrix kinetic;
  private final List<List<Hybrid>> hybrids = new ArrayList<>();
  private final List<int[]> neighbours = new ArrayList<>();

  /** For each atom, the places of its valence s, x, y and z. */
  private final List<int[]> valence = new ArrayList<>();

  public OrbitalKinds(MolecularSystem system) {
    atoms = system.geometry().atoms();
    twins = atoms.size() == 2 && atoms.get(0).atomicNumber() == atoms.get(1).atomicNumber();
    basis = new MinimalBasis(system);
    kinetic = OneElectron.kinetic(system);
    Hybrids lewis = new Hybrids(atoms);
    for (int a = 0; a < atoms.size(); a++) {
      int atom = a;
      hybrids.add(lewis.of(a));
      neighbours.add(lewis.neighbours(a));
      valence.add(
          basis.subshells.stream()
              .filter(shell -> shell.atom() == atom && shell.valence() && shell.l() < 2)
              .flatMapToInt(Subshell::functions)
              .toArray());
    }
  }

  /**
   * One of n, σ, σ*, π, π*, s, p, d, core and Rydberg; empty unless it is clear.
   *
   * @param orbital over the job's basis
   * @param occupation in a low state; it tells π from π* where the bonds do not
   */
  public String kind(double[] orbital, double occupation) {
    double[] c = basis.project(orbital);
    double weight = Dot.of(c, c);
    if (weight < VALENCE) {
      // An orbital that correlates is outside the minimal basis too, but it is compact.
      double slow = Math.min(0.5, Math.pow(basis.leastExponent(), 2) / 2);
      return weight < RYDBERG && kinetic.mean(orbital) < slow ? "Rydberg" : "";
    }
    Map<String, Double> shares = shares(Arrays.stream(c).map(x -> x / Math.sqrt(weight)).toArray());
    String largest = shares.keySet().stream().max(Comparator.comparing(shares::get)).orElseThrow();
    double share = shares.getOrDefault(largest, 0.0);
    double withLonePairs = share + (largest.equals("σ") ? shares.getOrDefault("n", 0.0) : 0);
    if (share < MAJORITY || (!largest.equals("n") && withLonePairs < CLEAR)) {
      return "";
    } else if (largest.equals("core")) {
      // Under a core potential, a tight virtual orbital may lie where the core would be.
      return occupation > 0.5 ? largest : "";
    } else if (!largest.equals("σ") && !largest.equals("π")) {
      return largest;
    }
    double bonding = bonding(c) / weight;
    if (Math.abs(bonding) > NON_BONDING) {
      // A full orbital that seems σ* is mostly lone pairs that point away from each other.
      boolean doubtful = largest.equals("σ") && !twins && occupation > 1.5;
      return bonding > 0 ? largest : doubtful ? "" : largest + "*";
    }
    return largest.equals("σ") || twins ? "" : occupation > 0.5 ? "π" : "π*";
  }

  private Map<String, Double> shares(double[] c) {
    Map<String, Double> shares = new HashMap<>();
    for (Subshell shell : basis.subshells) {
      if (!shell.valence() || shell.l() == 2 || atoms.size() == 1) {
        shares.merge(shell.valence() ? letter(shell) : "core", weight(shell, c), Double::sum);
      }
    }
    for (int a = 0; atoms.size() > 1 && a < atoms.size(); a++) {
      double[] own =
          Arrays.copyOf(Arrays.stream(valence.get(a)).mapToDouble(i -> c[i]).toArray(), 4);
      for (Hybrid hybrid : hybrids.get(a)) {
        String kind = twins && "ns".contains(hybrid.kind()) ? "σ" : hybrid.kind();
        shares.merge(kind, Math.pow(Dot.of(own, hybrid.coefficients()), 2), Double::sum);
      }
    }
    return shares;
  }

  /** The overlap population of the bonds, as Hückel's theory has it. */
  private double bonding(double[] c) {
    double sum = 0;
    for (int a = 0; a < atoms.size(); a++) {
      for (int b : neighbours.get(a)) {
        for (int i : valence.get(a)) {
          for (int j : valence.get(b)) {
            boolean unlike = (i == valence.get(a)[0]) != (j == valence.get(b)[0]);
            sum += twins && unlike ? 0 : c[i] * c[j] * basis.overlap.get(i, j);
          }
        }
      }
    }
    return sum;
  }

  /** Such as "C1 2p 54%; O2 2p 46%", of the part in the minimal basis; empty if that is small. */
  public String composition(double[] orbital) {
    record Share(String name, long percent) {}

    double[] c = basis.project(orbital);
    double weight = Dot.of(c, c);
    return basis.subshells.stream()
        .filter(shell -> weight >= VALENCE && weight(shell, c) >= LEAST_SHARE * weight)
        .map(shell -> new Share(name(shell), Math.round(100 * weight(shell, c) / weight)))
        .sorted(Comparator.comparing(Share::percent).reversed())
        .limit(MOST_SHARES)
        .map(share -> share.name() + " " + share.percent() + "%")
        .collect(Collectors.joining("; "));
  }

  private String name(Subshell shell) {
    String element = Elements.symbol(atoms.get(shell.atom()).atomicNumber());
    return element + (shell.atom() + 1) + " " + shell.n() + letter(shell);
  }

  private static String letter(Subshell shell) {
    return "spd".substring(shell.l(), shell.l() + 1);
  }

  private static double weight(Subshell shell, double[] c) {
    return shell.functions().mapToDouble(i -> c[i] * c[i]).sum();
  }
}
