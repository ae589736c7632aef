package org.gamessrdm.model.result;

import java.util.Objects;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.jspecify.annotations.Nullable;

/** One state of a job, with the CI that it belongs to. */
public record JobState(JobResult job, CiResult ci, StateResult result) {
  public Dataset dataset() {
    return ci.dataset();
  }

  public CiState state() {
    return result.state();
  }

  public Figures figures() {
    return result.figures();
  }

  public StateProperties properties() {
    return result.properties();
  }

  /** Null if the input is no log. */
  public @Nullable Integer block() {
    return dataset().source().block();
  }

  public int number() {
    return state().number();
  }

  public Verdict verdict() {
    return result.verdict();
  }

  public Status status() {
    return verdict().status();
  }

  public Outcome outcome() {
    return new Outcome(block(), number(), verdict());
  }

  /** The term in the molecule's own symmetry, such as 3Sigmag-; empty if the irrep is not known. */
  public String fullTerm() {
    Irrep irrep = properties().irrep();
    return irrep == null ? "" : Objects.toString(state().multiplicity(), "") + irrep.name();
  }

  /** The full term, or else that in the CI's group. */
  public String term() {
    return fullTerm().isEmpty()
        ? Irrep.term(state().multiplicity(), state().symmetry())
        : fullTerm();
  }

  /** Empty without integrals. */
  public String integralSource() {
    Integrals integrals = dataset().integralsOf(state());
    return integrals == null ? "" : integrals.source();
  }

  /** A source without the line number at its end, in which alone the tables of one block differ. */
  public static String withoutLine(String source) {
    return source.replaceFirst(":\\d*$", "");
  }

  /** The floors of its own figures, which are those of order 2. */
  public Resolution resolution() {
    return resolution(2, figures().border(), figures().energies());
  }

  /** The floors of its figures at any order. */
  public Resolution resolution(int order, Border border, @Nullable Energies energies) {
    return new Resolution(
        dataset().space(),
        job.coreIncluded(),
        state().vector().size(),
        state().wavefunction().error(),
        job.centre(),
        order,
        border,
        energies);
  }
}
