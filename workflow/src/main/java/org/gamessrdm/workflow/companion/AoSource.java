package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.transform.AoSums;
import org.gamessrdm.analysis.transform.AoTransform;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.AoIntegrals;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.binary.AoIntegralFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.recovery.Candidate.Authority;
import org.jspecify.annotations.Nullable;

/**
 * Integrals over the active orbitals, made from integrals over the atomic ones.
 *
 * @param file F08; null to take the integrals that the log prints
 */
record AoSource(ScratchData run, ActiveSpace space, @Nullable Path file) {
  private static final double ON_AXIS = 1e-8;

  /**
   * The integrals over a set of orbitals; null if something needed is not at hand.
   *
   * @param rounded whether the set has only the few decimals of a printed table
   */
  @Nullable Candidate over(OrbitalSet set, boolean rounded, boolean certain) {
    DictionaryFile dictionary = run.dictionary;
    double[] one = dictionary != null ? dictionary.oneElectron() : run.printed().oneElectron();
    double[] overlap = dictionary != null ? dictionary.overlap() : run.printed().overlap();
    int count = space.core() + space.orbitals();
    if (one == null
        || overlap == null
        || one.length != Combinatorics.triangle(set.functions(), 0)
        || set.count() < count) {
      return null;
    }
    Orthonormal orthonormal =
        Orthonormal.of(set, count, new SymmetricMatrix(set.functions(), overlap));
    if (orthonormal.deviation() > Tolerances.ORTHONORMAL) {
      return null;
    }
    // A printed overlap has too few decimals to improve punched orbitals.
    OrbitalSet orbitals = dictionary != null || rounded ? orthonormal.orbitals() : set;
    String name = file == null ? run.logName() : file.toString();
    // Only weights of 1 are read from a printed list, and those make a whole list.
    OrbitalSymmetry symmetry =
        file != null && isReduced() ? symmetry(set, count, name) : OrbitalSymmetry.none(count);
    double[] two =
        file == null ? run.printed().twoElectron() : AoIntegralFile.read(file, set.functions());
    if (two == null || two.length != Combinatorics.triangle(one.length, 0)) {
      return null;
    }
    AoIntegrals ao = new AoIntegrals(set.functions(), one, two);
    Hamiltonian whole =
        AoTransform.toOrbitals(ao, orbitals, symmetry, run.nuclearRepulsion(name), run.workers);
    String source =
        (file == null ? "AO integrals printed in " + name : IntegralFiles.name(file))
            + " in the orbitals of "
            + set.source();
    return new Candidate(
        IntegralFiles.fold(whole, space.core(), space, source),
        dictionary != null && set.kind() == OrbitalSet.Kind.CI && !rounded
            ? set
            : orbitals.as(OrbitalSet.Kind.CI),
        certain ? Authority.AUTHORITATIVE : Authority.TENTATIVE,
        rounded ? orthonormal.deviation() : 0,
        0,
        null);
  }

  /**
   * The sums over core and active orbitals, which F09 lacks. No energy check covers them, so they
   * are given only if the same pass reproduces the core energy.
   */
  @Nullable DiagonalSums withCore(DictionaryFile dictionary) {
    OrbitalSet set = dictionary.orbitals();
    int count = space.core() + space.orbitals();
    if (file == null || set.count() < count || (isReduced() && group() == null)) {
      return null;
    }
    AoSums core = new AoSums(set, space.core());
    AoSums all = new AoSums(set, count);
    AoIntegralFile.forEach(
        file,
        set.functions(),
        (i, j, k, l, value) -> {
          core.add(i, j, k, l, value);
          all.add(i, j, k, l, value);
        });
    DiagonalSums closed = core.sums(0, dictionary.oneElectron());
    double energy = 2 * closed.oneElectron() + 2 * closed.coulomb() - closed.exchange();
    return Math.abs(energy - dictionary.frozenCoreEnergy()) < GamessLog.SAME_ENERGY
        ? all.sums(dictionary.nuclearRepulsion(), dictionary.oneElectron())
        : null;
  }

  private OrbitalSymmetry symmetry(OrbitalSet set, int count, String name) {

    PointGroup group = group();
    if (group == null) {
      throw new InputException(
          name,
          "its integrals are reduced by the non-Abelian point group "
              + run.log.pointGroup()
              + ", which is not undone here; rerun with $CONTRL NOSYM=1, or keep F09");
    }
    OrbitalSymmetry labelled = OrbitalSymmetry.labelled(group, set.irreps(), count);
    if (labelled == null) {
      throw new InputException(
          name,
          "its integrals are reduced by symmetry, and the orbitals of %s have no %s labels;"
                  .formatted(set.source(), group)
              + " keep F10 too, or rerun with $CONTRL NOSYM=1");
    }
    return labelled;
  }

  /** Whether the list leaves integrals out. It does not if the group moves no atom. */
  private boolean isReduced() {
    Geometry geometry = run.block.geometry();
    boolean fixed =
        geometry != null
            && (geometry.atoms().size() == 1
                || (run.log.pointGroup().matches("C\\d+V?")
                    && geometry.atoms().stream()
                        .allMatch(atom -> Math.hypot(atom.x(), atom.y()) < ON_AXIS)));
    return run.log.symmetryUsed() && !fixed;
  }

  private @Nullable PointGroup group() {
    return PointGroup.named(run.log.pointGroup()).orElse(null);
  }
}
