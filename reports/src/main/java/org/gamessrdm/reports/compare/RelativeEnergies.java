package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.api.Status;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.States;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Energies above a zero. Jobs share one only if they have the same nuclei, basis and core
 * potentials, or if the user names a row as the zero of all.
 */
final class RelativeEnergies {
  static final String NAME = "relative_energy";

  /** In eV: two gaps that differ by less are of one transition. */
  private static final double SAME_GAP = 1e-4;

  private static final Set<Status> CONFIRMED = Set.of(Status.VERIFIED, Status.INFERRED);

  /** An energy to count from: that of a row, or else that of its SCF determinant. */
  private record Zero(Row row, double energy, boolean isDeterminant) {
    Zero lower(Zero other) {
      return other.energy < energy ? other : this;
    }
  }

  private final List<Row> rows;
  private final @Nullable Row reference;
  private final boolean perJob;
  private final Map<Object, Zero> zeros = new HashMap<>();
  private final Map<Object, Double> lowestRoots = new HashMap<>();

  /** Without a {@code reference}, the lowest energy that can be trusted is the zero. */
  RelativeEnergies(
      List<Row> rows, @Nullable Row reference, boolean perJob, Consumer<String> warnings) {
    this.rows = rows;
    this.reference = reference;
    this.perJob = perJob;
    for (Row row : rows) {
      Double perturbed = row.get(Summary.ENERGY_PERTURBED);
      if (perturbed != null) {
        lowestRoots.merge(theory(row), perturbed, Math::min);
      }
    }
    if (reference == null) {
      findZeros(warnings);
    }
    if (zeros.size() > 1 && !perJob) {
      warnings.accept(
          "--relative counts from "
              + zeros.size()
              + " zeros, since the jobs are not known to have the same nuclei, basis and core"
              + " potentials; --reference sets one zero for all");
    }
  }

  private void findZeros(Consumer<String> warnings) {
    Map<Object, List<Row>> jobs =
        rows.stream()
            .filter(row -> row.get(Names.ENERGY) != null)
            .collect(Collectors.groupingBy(Places::job, LinkedHashMap::new, Collectors.toList()));
    for (List<Row> job : jobs.values()) {
      Zero zero =
          job.stream()
              .flatMap(row -> Stream.ofNullable(ground(row)))
              .reduce(Zero::lower)
              .orElse(null);
      if (zero == null) {
        warnings.accept(
            Places.summary(job.get(0))
                + ": expected the SCF energy that CIS counts from, found none; analyze again");
      } else if (!zero.isDeterminant() && isInDoubt(zero.row(), job)) {
        warnings.accept(
            Places.inWords(zero.row())
                + ": its lowest energy is in doubt, so nothing counts from it; --reference sets"
                + " another zero");
      } else {
        zeros.merge(system(zero.row()), zero, Zero::lower);
      }
    }
  }

  /** The zero that a row offers. CIS counts from its determinant, even if a root lies below it. */
  private static @Nullable Zero ground(Row row) {
    boolean singles = Summary.isSingles(row);
    Double energy = row.get(singles ? Summary.ENERGY_SCF : Names.ENERGY);
    return energy == null ? null : new Zero(row, energy, singles);
  }

  /**
   * Whether our own calculation speaks against a row's energy. That we could not confirm it does so
   * only if the same Hamiltonian gave the energies of other states.
   */
  private static boolean isInDoubt(Row row, List<Row> job) {
    Status status = row.require(Summary.STATUS);
    return status == Status.MISMATCH
        || status == Status.UNCONVERGED
        || (!CONFIRMED.contains(status)
            && job.stream()
                .anyMatch(
                    other ->
                        CONFIRMED.contains(other.require(Summary.STATUS))
                            && Places.block(other).equals(Places.block(row))));
  }

  /** What the rows that may share a zero have in common. */
  private Object system(Row row) {
    String code = row.text(Summary.SYSTEM);
    return perJob || code.isEmpty() ? Places.job(row) : code;
  }

  /** Each perturbation theory has zeros of its own. */
  private Object theory(Row row) {
    return List.of(system(row), row.text(Summary.PERTURBATION));
  }

  private @Nullable Double gap(Row row) {
    Zero zero = zeros.get(system(row));
    return difference(
        row.get(Names.ENERGY),
        reference != null
            ? reference.get(Names.ENERGY)
            : zero == null ? null : Double.valueOf(zero.energy()));
  }

  private @Nullable Double perturbedGap(Row row) {
    Double zero =
        countsFromReference(row)
            ? requireNonNull(reference).get(Summary.ENERGY_PERTURBED)
            : lowestRoots.get(theory(row));
    return difference(row.get(Summary.ENERGY_PERTURBED), zero);
  }

  /** Whether the reference has an energy of the row's perturbation theory. */
  private boolean countsFromReference(Row row) {
    return reference != null
        && reference.text(Summary.PERTURBATION).equals(row.text(Summary.PERTURBATION));
  }

  private static @Nullable Double difference(@Nullable Double energy, @Nullable Double zero) {
    return energy == null || zero == null ? null : Double.valueOf(energy - zero);
  }

  /** Whether a row's relative energy is that of the transition that its f and λ belong to. */
  boolean isOwnExcitation(Row row) {
    Double apart = difference(EnergyUnit.EV.of(gap(row)), row.get(States.EXCITATION));
    return apart == null || Math.abs(apart) < SAME_GAP;
  }

  Column<Double> column(EnergyUnit unit) {
    return Column.number(NAME + "_" + unit.word, unit.decimals)
        .headed(unit.quantity(), "(" + unit.symbol + ")")
        .derived(row -> unit.of(gap(row)))
        .explained(this::caption);
  }

  Column<Double> perturbedColumn(EnergyUnit unit) {
    return Column.number(NAME + "_perturbed_" + unit.word, unit.decimals)
        .headed(Captions.perturbation(rows), unit.quantity(), "(" + unit.symbol + ")")
        .derived(row -> unit.of(perturbedGap(row)))
        .explained(Captions::perturbed);
  }

  /** What the zero is, after a blank; {@code lines} are the rows as the table has them. */
  Text caption(List<Row> lines) {
    if (reference == null && zeros.isEmpty()) {
      return Text.EMPTY;
    }
    Text text = Text.marked(" Δ*{E} is relative to ");
    if (reference != null) {
      boolean mixed =
          rows.stream()
                  .filter(Summary::isState)
                  .map(row -> row.text(Summary.SYSTEM))
                  .distinct()
                  .count()
              > 1;
      text =
          text.and(named(reference, lines))
              .and(
                  mixed
                      ? " Not all jobs are known to have its nuclei, basis and core potentials."
                      : "");
    } else if (perJob || zeros.size() > 1) {
      text =
          text.and("the lowest energy of ")
              .and(perJob ? "each job" : "the jobs with the same nuclei, basis and core potentials")
              .and(
                  zeros.values().stream().anyMatch(Zero::isDeterminant)
                      ? " (in CIS, the SCF determinant)."
                      : ".");
    } else {
      Zero zero = zeros.values().iterator().next();
      text =
          text.and(zero.isDeterminant() ? "the SCF determinant under " : "")
              .and(named(zero.row(), lines));
    }
    boolean ownZero =
        rows.stream()
            .anyMatch(
                row -> row.get(Summary.ENERGY_PERTURBED) != null && !countsFromReference(row));
    return text.and(ownZero ? " Perturbed energies count from their lowest." : "");
  }

  /** Such as "H₂O (¹A₁), row 2." */
  private static Text named(Row row, List<Row> lines) {
    return Names.of(row)
        .and(
            IntStream.range(0, lines.size())
                .filter(at -> Places.areOfOneState(lines.get(at), row))
                .mapToObj(at -> ", row " + (at + 1) + ".")
                .findFirst()
                .orElse("."));
  }
}
