package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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

  /** An energy to count from: that of a row, or else that of its SCF determinant. */
  private record Zero(Row row, double energy, boolean isDeterminant) {
    /** CIS counts from its determinant, even if a root lies below it. */
    static Stream<Zero> offeredBy(Row row) {
      boolean singles = Summary.isSingles(row);
      return Stream.ofNullable(row.get(singles ? Summary.ENERGY_SCF : Names.ENERGY))
          .map(energy -> new Zero(row, energy, singles));
    }

    Zero lower(Zero other) {
      return other.energy < energy ? other : this;
    }
  }

  /** One for each unit that was asked for. */
  final List<Column<?>> columns;

  private final List<Row> rows;
  private final @Nullable Row reference;
  private final boolean perJob;
  private final Map<Object, Zero> zeros = new HashMap<>();
  private final Map<Object, Double> lowestRoots = new HashMap<>();

  /** Without a {@code reference}, the lowest energy that can be trusted is the zero. */
  RelativeEnergies(
      List<Row> all, @Nullable Row reference, TableOptions options, Consumer<String> warnings) {
    rows = options.units.isEmpty() ? List.of() : all;
    this.reference = reference;
    perJob = options.request.perJob();
    columns = options.units.stream().<Column<?>>map(this::column).toList();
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
    List<Row> known = rows.stream().filter(row -> row.get(Names.ENERGY) != null).toList();
    for (List<Row> job : Row.groups(known, Places::job)) {
      Zero zero = job.stream().flatMap(Zero::offeredBy).reduce(Zero::lower).orElse(null);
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

  /**
   * Whether our own calculation speaks against a row's energy. That we could not confirm it does so
   * only if the same Hamiltonian gave the energies of other states.
   */
  private static boolean isInDoubt(Row row, List<Row> job) {
    Status status = row.require(Summary.STATUS);
    Stream<Row> ofBlock =
        job.stream().filter(other -> Places.block(other).equals(Places.block(row)));
    return status == Status.MISMATCH
        || status == Status.UNCONVERGED
        || (!isConfirmed(row) && ofBlock.anyMatch(RelativeEnergies::isConfirmed));
  }

  private static boolean isConfirmed(Row row) {
    return Set.of(Status.VERIFIED, Status.INFERRED).contains(row.require(Summary.STATUS));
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
    Double own = Optional.ofNullable(zeros.get(system(row))).map(Zero::energy).orElse(null);
    return difference(row.get(Names.ENERGY), reference == null ? own : reference.get(Names.ENERGY));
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
    List<Row> apart = rows.stream().filter(row -> !countsFromReference(row)).toList();
    boolean ownZero = Summary.ENERGY_PERTURBED.isKnownIn(apart);
    return Text.marked(" Δ*{E} is relative to ")
        .and(zeroInWords(lines))
        .and(ownZero ? " Perturbed energies count from their lowest." : "");
  }

  private Text zeroInWords(List<Row> lines) {
    if (reference != null) {
      List<Row> states = rows.stream().filter(Summary::isState).toList();
      String unlike = " Not all jobs are known to have its nuclei, basis and core potentials.";
      boolean mixed = Row.groups(states, row -> row.text(Summary.SYSTEM)).size() > 1;
      return named(reference, lines).and(mixed ? unlike : "");
    }
    boolean scf = zeros.values().stream().anyMatch(Zero::isDeterminant);
    if (perJob || zeros.size() > 1) {
      return Text.plain("the lowest energy of ")
          .and(perJob ? "each job" : "the jobs with the same nuclei, basis and core potentials")
          .and(scf ? " (in CIS, the SCF determinant)." : ".");
    }
    Row zero = zeros.values().iterator().next().row();
    return Text.plain(scf ? "the SCF determinant under " : "").and(named(zero, lines));
  }

  /** Such as "H₂O (¹A₁), row 2." */
  private static Text named(Row row, List<Row> lines) {
    int number = 1 + lines.stream().map(Places::state).toList().indexOf(Places.state(row));
    return Names.of(row).and(number == 0 ? "." : ", row " + number + ".");
  }
}
