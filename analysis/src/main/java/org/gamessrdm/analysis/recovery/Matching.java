package org.gamessrdm.analysis.recovery;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Which root is which printed state.
 *
 * @param rotation to the orbitals in which the matched vectors are given
 * @param states by number; a state that no root equals is absent
 */
public record Matching(OrbitalRotation rotation, Map<Integer, Match> states) {
  /**
   * The vector of one printed state.
   *
   * @param coefficients how it compares with the printed ones; null if those are over orbitals that
   *     could not be found, or if there are none
   * @param open the share of it that nothing printed fixes; 0 unless its level is degenerate
   */
  public record Match(
      CiVector vector, Level level, @Nullable CheckOutcome coefficients, double open) {
    public boolean asPrinted() {
      return coefficients != null && coefficients.passed();
    }
  }

  /** The natural orbitals of one density, over our orbitals and over those of the printed rows. */
  public record Frames(NaturalFrame ours, NaturalFrame printed) {}

  /**
   * Gives each state a root of its level, or the mixture of them that it prints.
   *
   * @param roots all that are known, those of no printed state included
   * @param unrotated whether our orbitals can differ from those of the printed rows only in signs
   * @param framesOf takes our vector for each state; gives null if no density is known over both
   */
  public static Matching of(
      List<Level> levels,
      List<Root> roots,
      int orbitals,
      boolean unrotated,
      Function<Map<Integer, CiVector>, @Nullable Frames> framesOf) {
    List<Comparison> given =
        levels.stream().filter(level -> level.state().hasRows()).map(Comparison::of).toList();
    OrbitalRotation signs = OrbitalRotation.of(orbitals, SignSearch.of(given, orbitals));
    Matching plain = under(signs, levels, given, state -> unrotated && contradicts(state, roots));
    if (orbitals <= NaturalSigns.MAX_ORBITALS && plain.agreeing() < given.size()) {
      Map<Integer, CiVector> vectors = new TreeMap<>();
      // A second change of the same signs leads back to our orbitals.
      plain.states.forEach((number, match) -> vectors.put(number, signs.apply(match.vector())));
      Frames frames = framesOf.apply(vectors);
      if (frames != null) {
        OwnOrbitals.Found own = new OwnOrbitals(given, frames.ours(), frames.printed()).find();
        Matching rotated = under(own.rotation(), levels, given, state -> own.exhaustive());
        if (rotated.agreeing() > plain.agreeing()
            || (own.exhaustive() && rotated.agreeing() == plain.agreeing())) {
          return rotated;
        }
      }
    }
    // Signs that no state confirms are not flipped.
    return plain.states.values().stream().anyMatch(match -> match.coefficients() != null)
        ? plain
        : under(OrbitalRotation.of(orbitals, new BitSet()), levels, given, state -> false);
  }

  /**
   * A table that disagrees may just be over other orbitals. That is ruled out if most of its rows
   * agree, or if it is another root's.
   */
  private static boolean contradicts(Comparison state, List<Root> roots) {
    int rows = state.rows().size();
    return (!state.level().isDegenerate() && rows > 2 && 2 * state.sameSizes() > rows)
        || roots.stream()
            .filter(root -> !state.level().roots().contains(root))
            .anyMatch(root -> state.with(List.of(root.vector())).sameSizes() == rows);
  }

  /**
   * The matching over some orbitals.
   *
   * @param sound whether a state's rows, if they do not agree, contradict it
   */
  private static Matching under(
      OrbitalRotation rotation,
      List<Level> levels,
      List<Comparison> given,
      Predicate<Comparison> sound) {
    IdentityHashMap<Root, CiVector> rotated = new IdentityHashMap<>();
    Function<Level, List<CiVector>> vectors =
        level ->
            level.roots().stream()
                .map(root -> rotated.computeIfAbsent(root, key -> rotation.apply(key.vector())))
                .toList();
    Map<Integer, Comparison.Fit> fits = new TreeMap<>();
    Map<Integer, CheckOutcome> outcomes = new TreeMap<>();
    for (Comparison state : given) {
      int number = state.level().state().number();
      Comparison.Fit fit = state.with(vectors.apply(state.level())).fit(new BitSet());
      if (state.agrees(fit)) {
        fits.put(number, fit);
      }
      if (state.agrees(fit) || sound.test(state)) {
        outcomes.put(
            number,
            new CheckOutcome(CheckKind.COEFFICIENTS, fit.worst(), state.level().tolerance()));
      }
    }
    Map<Integer, Match> matches = new TreeMap<>();
    Set<Root> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Level level : levels) {
      int number = level.state().number();
      Root free =
          level.roots().stream().filter(root -> !taken.contains(root)).findFirst().orElse(null);
      if (free == null) {
        continue;
      }
      taken.add(free);
      Comparison.Fit fit = fits.get(number);
      CheckOutcome outcome = outcomes.get(number);
      // Mixtures and plain roots of one level would not be orthogonal.
      if (fit != null
          && levels.stream()
              .filter(other -> other.roots().contains(free))
              .allMatch(other -> fits.containsKey(other.state().number()))) {
        matches.put(
            number,
            new Match(mix(vectors.apply(level), fit.mixture()), level, outcome, fit.open()));
      } else {
        CiVector root = vectors.apply(level).get(level.roots().indexOf(free));
        matches.put(
            number,
            new Match(root, level, fit == null ? outcome : null, level.isDegenerate() ? 1 : 0));
      }
    }
    return new Matching(rotation, matches);
  }

  private long agreeing() {
    return states.values().stream().filter(Match::asPrinted).count();
  }

  private static CiVector mix(List<CiVector> level, double[] mixture) {
    if (level.size() == 1) {
      return mixture[0] > 0 ? level.get(0) : level.get(0).negated();
    }
    // Roots of different irreps list different determinants.
    CiVector all = CiVector.union(level);
    for (int i = 0; i < mixture.length; i++) {
      CiVector root = level.get(i);
      double share = mixture[i];
      root.forEach(
          (a, b, c) ->
              all.coefficients()[all.indexOf(root.alpha().string(a), root.beta().string(b))] +=
                  share * c);
    }
    return all;
  }
}
