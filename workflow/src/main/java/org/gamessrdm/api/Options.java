package org.gamessrdm.api;

import static org.gamessrdm.model.UsageException.unless;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.batch.Shard;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Fragments;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.Volume;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.workflow.input.Selection;

/**
 * The flags of the commands. A step heeds those of its command, and no others. Each method gives a
 * changed copy. A wrong value, or flags that do not go together, are an {@link
 * IllegalArgumentException}.
 */
public final class Options extends Settings {
  /** The default of {@link #budget}, for recovery. */
  public static final int DEFAULT_BUDGET = Selection.DEFAULT_BUDGET;

  /** The default of {@link #orderBudget}. */
  public static final int DEFAULT_ORDER_BUDGET = OrderRequest.DEFAULT_BUDGET;

  /** The default of {@link #largestBlock}. */
  public static final int DEFAULT_LARGEST_BLOCK = ConditionSpectra.DEFAULT_LARGEST;

  private static final int MAX_THREADS = 4096;

  /**
   * What a 2-RDM must meet, from loose to tight. It is the public name of {@link ConditionSet},
   * which the modules below this one use.
   */
  public enum Conditions {
    PAPER,
    PQ,
    PQG,
    PQGT1,
    PQGT1T2
  }

  private Options() {}

  /** No flags. */
  public static Options defaults() {
    return new Options();
  }

  /** {@code --threads}. */
  public Options threads(int count) {
    return with(copy -> copy.threads = within("--threads", count, 1, MAX_THREADS));
  }

  /** Passes on warnings, remarks and progress as they come. */
  public Options listener(Listener hearer) {
    return with(copy -> copy.listener = hearer);
  }

  /** Makes a step write its results where its command does, such as into {@code JOB.rdm}. */
  public Options write() {
    return with(copy -> copy.writes = true);
  }

  /** {@code -o}: makes a step write there, and refuse an unfit place before any work is spent. */
  public Options output(Path place) {
    return write().with(copy -> copy.output = place);
  }

  /** {@code --save-dataset}. */
  public Options saveDataset() {
    return with(copy -> copy.saveDataset = true);
  }

  /** {@code --follow}, with its {@code --patience}. */
  public Options follow(long seconds) {
    unless(
        seconds > 0 && seconds <= Integer.MAX_VALUE,
        "--patience must be a positive number of seconds");
    return with(copy -> copy.patience = Duration.ofSeconds(seconds));
  }

  /** {@code --shard}, such as {@code "3/16"}. */
  public Options shard(String part) {
    return with(copy -> copy.shard = parsed("--shard", () -> Shard.parse(part)));
  }

  /** {@code --force}. */
  public Options force() {
    return with(copy -> copy.force = true);
  }

  /** {@code --block}, from 1. */
  public Options block(int number) {
    return block(String.valueOf(number));
  }

  /** {@code --block}, such as {@code "1,3-5"} or {@code "all"}. */
  public Options block(String list) {
    return with(copy -> copy.blocks = parsed("--block", () -> Numbers.parse(list)));
  }

  /** {@code --state}, from 1. */
  public Options state(int number) {
    return state(String.valueOf(number));
  }

  /** {@code --state}, such as {@code "1,3-5"}. */
  public Options state(String list) {
    return with(copy -> copy.filter = filter.with(parsed("--state", () -> Numbers.parse(list))));
  }

  /** {@code --multiplicity}. */
  public Options multiplicity(int value) {
    unless(value >= 1, "--multiplicity is 2S + 1, from 1 up");
    return with(copy -> copy.filter = new StateFilter(filter.listed(), value, filter.symmetry()));
  }

  /** {@code --symmetry}. */
  public Options symmetry(String irrep) {
    unless(!irrep.isBlank(), "--symmetry takes an irrep such as B1u");
    return with(
        copy -> copy.filter = new StateFilter(filter.listed(), filter.multiplicity(), irrep));
  }

  /** {@code --integrals}. */
  public Options integrals(Path file) {
    return with(copy -> copy.integrals = file);
  }

  /** {@code --scratch}. */
  public Options scratch(Path... folders) {
    return with(copy -> copy.scratch = List.of(folders));
  }

  /** {@code --as-read}. */
  public Options asRead() {
    return with(copy -> copy.asRead = true);
  }

  /** {@code --infer}. It goes with neither {@link #asRead} nor {@link #integrals}. */
  public Options infer() {
    return with(copy -> copy.infer = true);
  }

  /** {@code --budget}. Only one that is given limits {@code minimize} and {@code purify}. */
  public Options budget(double seconds) {
    unless(seconds >= 0 && Double.isFinite(seconds), "--budget must be a number of seconds");
    return with(copy -> copy.budget = seconds);
  }

  /** {@code --include-core}. */
  public Options includeCore() {
    return with(copy -> copy.includeCore = true);
  }

  /** {@code --center spin}. */
  public Options spinCenter() {
    return with(copy -> copy.centre = Centre.SPIN);
  }

  /** {@code --order}. */
  public Options orders(int... values) {
    List<Integer> list = Arrays.stream(values).boxed().toList();
    unless(list.stream().allMatch(order -> order >= 1), "--order counts from 1");
    return with(copy -> copy.orders = new OrderRequest(list, orders.budget()));
  }

  /** {@code --order-budget}. */
  public Options orderBudget(double seconds) {
    unless(seconds >= 0, "--order-budget must be a number of seconds");
    return with(copy -> copy.orders = new OrderRequest(orders.orders(), seconds));
  }

  /** {@code --all-properties}. */
  public Options allProperties() {
    return with(copy -> copy.allProperties = true);
  }

  /** {@code --fragments}, such as {@code "1-6,7-12"}. */
  public Options fragments(String groups) {
    return with(copy -> copy.fragments = parsed("--fragments", () -> Fragments.parse(groups)));
  }

  /**
   * {@code --pictures} or {@code --no-pictures}. By default, a single job has them if it is to
   * {@link #write} its results.
   */
  public Options pictures(boolean wanted) {
    return with(copy -> copy.pictures = wanted);
  }

  /** {@code --conditions} of {@code analyze} and {@code solve}. */
  public Options conditions() {
    return with(copy -> copy.reportsConditions = true);
  }

  /** {@code --conditions} of {@code minimize}, {@code check} and {@code purify}. */
  public Options conditions(Conditions set) {
    return with(copy -> copy.demanded = ConditionSet.valueOf(set.name()));
  }

  /** {@code --largest-block}. */
  public Options largestBlock(int order) {
    return with(copy -> copy.spectra = new ConditionSpectra(atLeast("--largest-block", order, 1)));
  }

  /** {@code --cutoff}. */
  public Options cutoff(double coefficient) {
    unless(coefficient >= 0 && coefficient < 1, "--cutoff: expected a cutoff from 0 to under 1");
    return with(copy -> copy.cutoff = coefficient);
  }

  /** {@code --weight}. */
  public Options weight(double share) {
    unless(share > 0 && share <= 1, "--weight: expected a weight above 0 and up to 1");
    return with(copy -> copy.weight = share);
  }

  /** {@code --field}, such as {@code "spin"} or {@code "orbital:3"}. */
  public Options field(String name) {
    return with(copy -> copy.field = parsed("--field", () -> Volume.Field.parse(name)));
  }

  /** {@code --trexio-version}. */
  public Options trexioVersion(String version) {
    return with(
        copy ->
            copy.trexio = parsed("--trexio-version", () -> ExportOptions.trexioRelease(version)));
  }

  /** {@code --states} of {@code solve}. */
  public Options states(int count) {
    return with(copy -> copy.roots = within("--states", count, 1, MAX_ROOTS));
  }

  /** {@code --ncore}. */
  public Options frozenCore(int count) {
    return with(copy -> copy.core = atLeast("--ncore", count, 0));
  }

  /** {@code --nelec}. */
  public Options electrons(int count) {
    return with(copy -> copy.electrons = atLeast("--nelec", count, 1));
  }

  /** {@code --ms2}. */
  public Options ms2(int alphaLessBeta) {
    return with(copy -> copy.ms2 = alphaLessBeta);
  }

  /** {@code --method}. */
  public Options method(MinimumMethod way) {
    return with(copy -> copy.method = way);
  }

  /** {@code --tolerance}. */
  public Options tolerance(double error) {
    unless(error >= 0 && Double.isFinite(error), "--tolerance must be a number from 0 up");
    return with(copy -> copy.tolerance = error);
  }

  /** {@code --max-iterations}. */
  public Options maxIterations(int count) {
    return with(copy -> copy.iterations = atLeast("--max-iterations", count, 1));
  }

  /** {@code --export-sdpa}. */
  public Options exportSdpa(Path file) {
    return with(copy -> copy.sdpa = file);
  }

  /** {@code --lowest-spin}. */
  public Options lowestSpin() {
    return with(copy -> copy.lowestSpin = true);
  }

  /** {@code --index-order}. */
  public Options indexOrder(IndexOrder order) {
    return with(copy -> copy.indexOrder = order);
  }

  /** {@code --spin}. */
  public Options spin(SpinLayout layout) {
    return with(copy -> copy.spin = layout);
  }

  /** {@code --base}. */
  public Options base(int firstIndex) {
    unless(firstIndex == 0 || firstIndex == 1, "--base must be 0 or 1");
    return with(copy -> copy.base = firstIndex);
  }

  /** {@code --norb}. */
  public Options orbitals(int count) {
    return with(copy -> copy.orbitals = within("--norb", count, 1, ActiveSpace.MAX_ORBITALS));
  }

  /** {@code --unique}. */
  public Options unique() {
    return with(copy -> copy.unique = true);
  }

  /** {@code --columns}. */
  public Options columns(String... names) {
    return with(copy -> copy.columns = List.of(names));
  }

  /** {@code --labels}. */
  public Options labels(Path csv) {
    return with(copy -> copy.labels = csv);
  }

  /** {@code --relative}, such as {@code "ev"}. */
  public Options relative(String... names) {
    return with(copy -> copy.units = List.of(names));
  }

  /** {@code --reference}. */
  public Options reference(String row) {
    return with(copy -> copy.reference = row);
  }

  /** {@code --per-job}. */
  public Options perJob() {
    return with(copy -> copy.perJob = true);
  }

  /** {@code --along}, such as {@code "distance:1,2"}. */
  public Options along(String coordinate) {
    return with(copy -> copy.along = coordinate);
  }

  /** {@code --bond}, such as {@code "1,2"}. */
  public Options bond(String atoms) {
    return with(copy -> copy.bond = atoms);
  }

  /** {@code --caption}. */
  public Options caption(String text) {
    return with(copy -> copy.caption = text);
  }

  /** Whether they name more than one block, which only {@link GamessRdm#analyzeBlocks} takes. */
  public boolean hasSeveralBlocks() {
    return selection().hasSeveralBlocks();
  }

  private Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static int atLeast(String flag, int value, int least) {
    unless(value >= least, flag + " must be at least " + least);
    return value;
  }

  private static <T> T parsed(String flag, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(flag + ": " + wrong.getMessage());
    }
  }
}
