package org.gamessrdm.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The Abelian groups of GAMESS's CI codes. Irreps are numbered from 0, the totally symmetric one,
 * so that the product of two is the exclusive or of their numbers.
 */
public enum PointGroup {
  C1("A"),
  CI("AG", "AU"),
  CS("A'", "A''"),
  C2("A", "B"),
  D2("A", "B1", "B2", "B3"),
  C2V("A1", "A2", "B1", "B2"),
  C2H("AG", "BG", "AU", "BU"),
  D2H("AG", "B1G", "B2G", "B3G", "AU", "B1U", "B2U", "B3U");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> labels;

  PointGroup(String... labels) {
    this.labels = List.of(labels);
  }

  /** The group that GAMESS calls so; empty for one with degenerate irreps. */
  public static Optional<PointGroup> named(String name) {
    return Arrays.stream(values()).filter(group -> group.name().equals(name)).findFirst();
  }

  /** The irreps' names, by number. */
  public List<String> labels() {
    return labels;
  }

  /** The number of an irrep in any of GAMESS's spellings, or -1. */
  public int irrep(String label) {
    return labels.indexOf(spelling(label));
  }

  /** The one spelling of an irrep's label that {@link #labels} has. */
  public static String spelling(String label) {
    String name = label.strip().toUpperCase(Locale.ROOT).replace("\"", "''");
    return name.equals("AP") ? "A'" : name.equals("APP") ? "A''" : name;
  }
}
