package org.gamessrdm.model;

import java.util.List;
import java.util.stream.Collectors;

/** What makes a Hamiltonian more than kinetic energy, nuclear attraction and electron repulsion. */
public sealed interface HamiltonianTerm
    permits HamiltonianTerm.Unmodelled, HamiltonianTerm.CorePotentials, Relativity {
  /** A noun phrase, such as "a solvent model". */
  String description();

  /** Whether it is the action of something outside the molecule, which acts on the nuclei too. */
  default boolean isSurroundings() {
    return this == Unmodelled.SOLVENT
        || this == Unmodelled.FRAGMENTS
        || this == Unmodelled.FIELD
        || this == Unmodelled.MOLECULAR_MECHANICS;
  }

  /** A term whose integrals we cannot compute. All of them act on one electron at a time. */
  enum Unmodelled implements HamiltonianTerm {
    /** Core potentials whose parameters the log does not print. */
    CORE_POTENTIALS("effective core potentials"),
    MODEL_POTENTIALS("model core potentials"),
    SOLVENT("a solvent model"),
    FRAGMENTS("effective fragment potentials"),
    FIELD("an external electric field"),
    MOLECULAR_MECHANICS("a molecular-mechanics environment"),
    RELATIVITY("relativistic terms");

    private final String description;

    Unmodelled(String description) {
      this.description = description;
    }

    @Override
    public String description() {
      return description;
    }
  }

  /** Effective core potentials with known parameters, in the order of the atoms that have one. */
  record CorePotentials(List<CorePotential> potentials) implements HamiltonianTerm {
    @Override
    public String description() {
      return Unmodelled.CORE_POTENTIALS.description();
    }
  }

  /** The core potentials among some terms; empty if there are none, or they are not known. */
  static List<CorePotential> corePotentials(List<? extends HamiltonianTerm> terms) {
    return terms.stream()
        .filter(CorePotentials.class::isInstance)
        .flatMap(term -> ((CorePotentials) term).potentials().stream())
        .toList();
  }

  /** Those of the terms whose integrals we cannot compute. */
  static List<HamiltonianTerm> unmodelled(List<HamiltonianTerm> terms) {
    return terms.stream().filter(Unmodelled.class::isInstance).toList();
  }

  /** The terms as a list in a sentence. */
  static String describe(List<? extends HamiltonianTerm> terms) {
    return terms.stream().map(HamiltonianTerm::description).collect(Collectors.joining(" and "));
  }
}
