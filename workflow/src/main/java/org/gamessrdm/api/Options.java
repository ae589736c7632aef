package org.gamessrdm.api;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.converters.export.TrexioVersion;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.SpinLayout;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.workflow.AnalysisSettings;
import org.gamessrdm.workflow.Electrons;
import org.gamessrdm.workflow.MinimumMethod;
import org.gamessrdm.workflow.input.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The flags of the commands. A step heeds those of its command, and no others. Immutable: each
 * method gives a changed copy.
 */
public final class Options {
  /** What a 2-RDM must meet, from loose to tight. */
  public enum Conditions {
    PAPER,
    PQ,
    PQG,
    PQGT1,
    PQGT1T2
  }

  /** The ways to minimise. */
  public enum Method {
    BOUNDARY,
    LAGRANGIAN,
    BOX,
    INTERIOR,
    /** The default: {@link #INTERIOR} for a small problem, else {@link #BOUNDARY}. */
    AUTO
  }

  /** What [i][j][k][l] of a 2-RDM holds: ⟨i†k†lj⟩, ⟨i†j†lk⟩ or ⟨i†j†kl⟩. */
  public enum IndexOrder {
    PYSCF,
    PHYSICIST,
    OPENFERMION
  }

  /** What the indices of a 2-RDM count: spatial orbitals, 1α 1β 2α 2β, or 1α 2α 1β 2β. */
  public enum Spin {
    SUMMED,
    INTERLEAVED,
    BLOCKED
  }

  /** How to minimise. */
  record Search(ConditionSet conditions, MinimumMethod method, Stopping stopping) {}

  private @Nullable Numbers blocks;
  private StateFilter filter = StateFilter.ALL;
  private @Nullable Path integrals;
  private List<Path> scratch = List.of();
  private boolean asRead;
  private boolean infer;
  private @Nullable Double budget;
  private boolean includeCore;
  private boolean allProperties;
  private Centre centre = Centre.IDENTITY;
  private OrderRequest orders = OrderRequest.NONE;
  private @Nullable ConditionSpectra conditions;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int roots = 1;
  private int core;
  private @Nullable Integer electrons;
  private @Nullable Integer ms2;
  private @Nullable ConditionSet demanded;
  private MinimumMethod method = MinimumMethod.AUTO;
  private @Nullable Double tolerance;
  private @Nullable Integer iterations;
  private boolean lowestSpin;
  private Conventions layout = Conventions.UNSAID;

  private ExportOptions export = ExportOptions.DEFAULT;

  private Options() {}

  /** No flags. */
  public static Options defaults() {
    return new Options();
  }

  /** {@code --block}, from 1. */
  public Options block(int number) {
    return changed(copy -> copy.blocks = Numbers.of(positive(number)));
  }

  /**
   * {@code --block}, such as {@code "1,3-5"} or {@code "all"}, for {@code GamessRdm.analyzeBlocks}.
   */
  public Options block(String list) {
    return changed(copy -> copy.blocks = Numbers.parse(list));
  }

  /** {@code --state}, from 1. */
  public Options state(int number) {
    return changed(copy -> copy.filter = filter.with(Numbers.of(positive(number))));
  }

  /** {@code --state}, such as {@code "1,3-5"}. */
  public Options state(String list) {
    return changed(copy -> copy.filter = filter.with(Numbers.parse(list)));
  }

  /** {@code --multiplicity}, which is 2S + 1. */
  public Options multiplicity(int value) {
    return changed(
        copy -> copy.filter = new StateFilter(filter.listed(), value, filter.symmetry()));
  }

  /** {@code --symmetry}, an irrep such as {@code "B1u"}. */
  public Options symmetry(String irrep) {
    return changed(
        copy -> copy.filter = new StateFilter(filter.listed(), filter.multiplicity(), irrep));
  }

  /** {@code --integrals}. */
  public Options integrals(Path file) {
    return changed(copy -> copy.integrals = file);
  }

  /** {@code --scratch}. */
  public Options scratch(Path... folders) {
    return changed(copy -> copy.scratch = List.of(folders));
  }

  /** {@code --as-read}. */
  public Options asRead() {
    return changed(copy -> copy.asRead = true);
  }

  /** {@code --infer}. It goes with neither {@link #asRead} nor {@link #integrals}. */
  public Options infer() {
    return changed(copy -> copy.infer = true);
  }

  /** {@code --budget}. Only one that is given limits {@code minimize} and {@code purify}. */
  public Options budget(int seconds) {
    return changed(copy -> copy.budget = (double) positive(seconds));
  }

  /** {@code --include-core}. */
  public Options includeCore() {
    return changed(copy -> copy.includeCore = true);
  }

  /** {@code --center spin}. */
  public Options spinCenter() {
    return changed(copy -> copy.centre = Centre.SPIN);
  }

  /** {@code --order}. The results go into the reports. */
  public Options orders(int... values) {
    List<Integer> list = Arrays.stream(values).map(Options::positive).boxed().toList();
    return changed(copy -> copy.orders = new OrderRequest(list, orders.budget()));
  }

  /** {@code --order-budget}. */
  public Options orderBudget(int seconds) {
    return changed(copy -> copy.orders = new OrderRequest(orders.orders(), positive(seconds)));
  }

  /** {@code --all-properties}. An {@code nto} export needs it if the lower state is not chosen. */
  public Options allProperties() {
    return changed(copy -> copy.allProperties = true);
  }

  /** {@code --conditions}. The results go into the reports. */
  public Options conditions() {
    return changed(
        copy -> copy.conditions = new ConditionSpectra(ConditionSpectra.DEFAULT_LARGEST));
  }

  /** {@code --cutoff}. */
  public Options cutoff(double coefficient) {
    return changed(copy -> copy.export = new ExportOptions(coefficient, export.trexio()));
  }

  /** {@code --trexio-version}. */
  public Options trexioVersion(String version) {
    return changed(
        copy -> copy.export = new ExportOptions(export.cutoff(), TrexioVersion.parse(version)));
  }

  /** {@code --threads}. */
  public Options threads(int count) {
    return changed(copy -> copy.threads = positive(count));
  }

  /** {@code --states} of {@code solve}. */
  public Options states(int count) {
    return changed(copy -> copy.roots = positive(count));
  }

  /** {@code --ncore}. */
  public Options frozenCore(int orbitals) {
    require(orbitals >= 0, "expected a number from 0 up, found " + orbitals);
    return changed(copy -> copy.core = orbitals);
  }

  /** {@code --nelec}. */
  public Options electrons(int count) {
    return changed(copy -> copy.electrons = positive(count));
  }

  /** {@code --ms2}. */
  public Options ms2(int alphaLessBeta) {
    return changed(copy -> copy.ms2 = alphaLessBeta);
  }

  /** {@code --conditions} of {@code minimize}, {@code check} and {@code purify}. */
  public Options conditions(Conditions set) {
    return changed(copy -> copy.demanded = ConditionSet.valueOf(set.name()));
  }

  /** {@code --method}. */
  public Options method(Method way) {
    return changed(copy -> copy.method = MinimumMethod.valueOf(way.name()));
  }

  /** {@code --tolerance}. */
  public Options tolerance(double error) {
    require(error > 0 && error < 1, "expected a tolerance between 0 and 1, found " + error);
    return changed(copy -> copy.tolerance = error);
  }

  /** {@code --max-iterations}. */
  public Options maxIterations(int count) {
    return changed(copy -> copy.iterations = positive(count));
  }

  /** {@code --lowest-spin}. */
  public Options lowestSpin() {
    return changed(copy -> copy.lowestSpin = true);
  }

  /** {@code --index-order} and {@code --spin}. */
  public Options layout(IndexOrder order, Spin spin) {
    Conventions given =
        new Conventions(
            org.gamessrdm.model.rdm.IndexOrder.valueOf(order.name()),
            SpinLayout.valueOf(spin.name()),
            null,
            null,
            null,
            null,
            false);
    return changed(copy -> copy.layout = given.or(layout));
  }

  /** {@code --base}, {@code --norb} and {@code --unique}, for a 2-RDM that is given as text. */
  public Options listing(int base, int orbitals, boolean unique) {
    require(base == 0 || base == 1, "expected a first index of 0 or 1, found " + base);
    Conventions given =
        new Conventions(
            layout.order(), layout.spin(), base, positive(orbitals), null, null, unique);
    return changed(copy -> copy.layout = given);
  }

  Options ofAllStates() {
    return changed(copy -> copy.filter = StateFilter.ALL);
  }

  StateFilter filter() {
    return filter;
  }

  StateFilter roots() {
    return filter.orLowest(roots);
  }

  Electrons electrons() {
    return new Electrons(core, electrons, ms2);
  }

  Search search() {
    Minimiser minimiser = method.minimiser();
    ConditionSet set =
        requireNonNullElse(
            demanded, minimiser.supports(ConditionSet.PQG) ? ConditionSet.PQG : ConditionSet.PAPER);
    require(minimiser.supports(set), "the method " + method + " cannot work under " + set);
    Stopping usual = minimiser.defaults();
    return new Search(
        set,
        method,
        new Stopping(
            requireNonNullElse(tolerance, usual.tolerance()),
            requireNonNullElse(iterations, usual.iterations())));
  }

  double searchBudget() {
    return requireNonNullElse(budget, Double.POSITIVE_INFINITY);
  }

  int projections() {
    return requireNonNullElse(iterations, Nearest.DEFAULTS.iterations());
  }

  Conventions conventions() {
    return new Conventions(null, null, null, null, electrons, ms2, false).or(layout);
  }

  Inspection.Demands demands() {
    ConditionSet set = requireNonNullElse(demanded, ConditionSet.PQG);
    require(!lowestSpin || set != ConditionSet.PAPER, "the lowest spin needs PQ or tighter");
    return new Inspection.Demands(set, lowestSpin, requireNonNullElse(tolerance, 1e-6));
  }

  Selection selection() {
    return new Selection(
        blocks,
        filter,
        integrals,
        scratch,
        asRead,
        infer,
        requireNonNullElse(budget, (double) Selection.DEFAULT_BUDGET));
  }

  AnalysisSettings analysis() {
    return new AnalysisSettings(centre, includeCore, orders, conditions, allProperties);
  }

  ExportOptions export() {
    return export;
  }

  Workers workers() {
    return new Workers(threads);
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.blocks = blocks;
    copy.filter = filter;
    copy.integrals = integrals;
    copy.scratch = scratch;
    copy.asRead = asRead;
    copy.infer = infer;
    copy.budget = budget;
    copy.includeCore = includeCore;
    copy.centre = centre;
    copy.orders = orders;
    copy.conditions = conditions;
    copy.allProperties = allProperties;
    copy.threads = threads;
    copy.roots = roots;
    copy.core = core;
    copy.electrons = electrons;
    copy.ms2 = ms2;
    copy.demanded = demanded;
    copy.method = method;
    copy.tolerance = tolerance;
    copy.iterations = iterations;
    copy.lowestSpin = lowestSpin;
    copy.layout = layout;
    copy.export = export;
    change.accept(copy);
    return copy;
  }

  private static int positive(int number) {
    require(number >= 1, "expected a number from 1 up, found " + number);
    return number;
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
