package org.gamessrdm.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Which states to keep: those that meet all three conditions. States keep their numbers.
 *
 * @param listed null if the user gave no list
 * @param multiplicity 2S + 1; null for any
 * @param symmetry an irrep in any of GAMESS's spellings; null for any
 */
public record StateFilter(
    @Nullable Numbers listed, @Nullable Integer multiplicity, @Nullable String symmetry) {
  /** The default, where the user has picked nothing. */
  public static final StateFilter ALL = new StateFilter(null, null, null);

  /** An input is in order, but has none of the states that were asked for. */
  public static final class NoSuchState extends InputException {
    private NoSuchState(String file, String problem) {
      super(file, problem);
    }
  }

  public StateFilter {
    if (multiplicity != null && multiplicity < 1) {
      throw new IllegalArgumentException(
          "expected a multiplicity 2S + 1 from 1 up, found " + multiplicity);
    }
    if (symmetry != null && symmetry.isBlank()) {
      throw new IllegalArgumentException("expected an irrep such as B1u, found none");
    }
  }

  public Numbers numbers() {
    return listed == null ? Numbers.ALL : listed;
  }

  public StateFilter with(Numbers others) {
    return new StateFilter(others, multiplicity, symmetry);
  }

  /** This filter with the numbers from 1 to {@code count}, unless it names some itself. */
  public StateFilter orLowest(int count) {
    return numbers().isAll() ? with(new Numbers(List.of(new Numbers.Range(1, count)))) : this;
  }

  public boolean keeps(LabelledState state) {
    return keeps(state.number(), state.multiplicity(), state.symmetry());
  }

  /** A state of unknown spin or symmetry meets no condition on it. */
  public boolean keeps(int number, @Nullable Integer ownMultiplicity, @Nullable String irrep) {
    return numbers().contains(number)
        && (multiplicity == null || multiplicity.equals(ownMultiplicity))
        && (symmetry == null
            || (irrep != null && PointGroup.spelling(irrep).equals(PointGroup.spelling(symmetry))));
  }

  /**
   * Whether it may keep a state once its vector is known, which may show a spin that none printed.
   */
  public boolean mayKeep(LabelledState state) {
    Integer own = state.multiplicity();
    return keeps(state.number(), own == null ? multiplicity : own, state.symmetry());
  }

  /** Fails as {@link #select} does, unless a spin that is still unknown may meet the condition. */
  public void requireCandidates(List<? extends LabelledState> all, String file) {
    boolean open = all.stream().anyMatch(state -> mayKeep(state) && !keeps(state));
    (open ? new StateFilter(listed, null, symmetry) : this).select(all, file);
  }

  /** The states that it keeps, or an error that names those that there are. */
  public <S extends LabelledState> List<S> select(List<S> all, String file) {
    if (equals(ALL)) {
      return all;
    }
    OptionalInt missing = numbers().missingFrom(all.stream().map(S::number).toList());
    List<S> kept = all.stream().filter(this::keeps).toList();
    if (missing.isPresent() || kept.isEmpty()) {
      String problem =
          "expected "
              + (missing.isPresent() ? "state " + missing.getAsInt() : inWords())
              + ", found only states "
              + named(all, missing.isEmpty())
              + "; `gamess-rdm inspect` lists them";
      throw kept.isEmpty() ? new NoSuchState(file, problem) : new InputException(file, problem);
    }
    return kept;
  }

  /** Such as "multiplicity 3 and symmetry B1"; empty if neither is set. */
  public String term() {
    return term(multiplicity, symmetry);
  }

  /** Such as "a state of multiplicity 3 and symmetry B1 among states 1-4". */
  public String inWords() {
    String term = term();
    return "a state"
        + (term.isEmpty() ? "" : " of " + term)
        + (numbers().isAll() ? "" : " among states " + listed);
  }

  private static String named(List<? extends LabelledState> all, boolean withTerms) {
    Map<String, List<Integer>> ofTerm = new LinkedHashMap<>();
    for (LabelledState state : all) {
      String term = term(state.multiplicity(), state.symmetry());
      String label = withTerms ? " (" + (term.isEmpty() ? "no label" : term) + ")" : "";
      ofTerm.computeIfAbsent(label, key -> new ArrayList<>()).add(state.number());
    }
    StringJoiner text = new StringJoiner(", ");
    ofTerm.forEach((term, states) -> text.add(Numbers.of(states) + term));
    return text.toString();
  }

  private static String term(@Nullable Integer multiplicity, @Nullable String symmetry) {
    return (multiplicity == null ? "" : "multiplicity " + multiplicity)
        + (multiplicity == null || symmetry == null ? "" : " and ")
        + (symmetry == null ? "" : "symmetry " + symmetry);
  }
}
