package org.gamessrdm.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.workflow.AnalysisSettings;
import org.gamessrdm.workflow.input.Selection;
import org.jspecify.annotations.Nullable;

/** The flags of {@code gamess-rdm analyze}. Immutable: each method gives a changed copy. */
public final class Options {
  private @Nullable Integer block;
  private @Nullable Integer state;
  private @Nullable Path integrals;
  private List<Path> scratch = List.of();
  private boolean asRead;
  private double budget = Selection.DEFAULT_BUDGET;
  private boolean includeCore;
  private Centre centre = Centre.IDENTITY;
  private OrderRequest orders = OrderRequest.NONE;
  private @Nullable ConditionSpectra conditions;
  private int threads = Runtime.getRuntime().availableProcessors();

  private Options() {}

  /** No flags. */
  public static Options defaults() {
    return new Options();
  }

  /** {@code --block}, from 1. */
  public Options block(int number) {
    return changed(copy -> copy.block = positive(number));
  }

  /** {@code --state}, from 1. */
  public Options state(int number) {
    return changed(copy -> copy.state = positive(number));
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

  /** {@code --budget}. */
  public Options budget(int seconds) {
    return changed(copy -> copy.budget = positive(seconds));
  }

  /** {@code --include-core}. */
  public Options includeCore() {
    return changed(copy -> copy.includeCore = true);
  }

  /** {@code --center spin}. */
  public Options spinCenter() {
    return changed(copy -> copy.centre = Centre.SPIN);
  }

  /** {@code --order}. The figures go into the reports. */
  public Options orders(int... values) {
    List<Integer> list = Arrays.stream(values).map(Options::positive).boxed().toList();
    return changed(copy -> copy.orders = new OrderRequest(list, orders.budget()));
  }

  /** {@code --order-budget}. */
  public Options orderBudget(int seconds) {
    return changed(copy -> copy.orders = new OrderRequest(orders.orders(), positive(seconds)));
  }

  /** {@code --conditions}. The figures go into the reports. */
  public Options conditions() {
    return changed(
        copy -> copy.conditions = new ConditionSpectra(ConditionSpectra.DEFAULT_LARGEST));
  }

  /** {@code --threads}. */
  public Options threads(int count) {
    return changed(copy -> copy.threads = positive(count));
  }

  Selection selection() {
    return new Selection(block, state, integrals, scratch, asRead, budget);
  }

  AnalysisSettings analysis() {
    return new AnalysisSettings(centre, includeCore, orders, conditions);
  }

  Workers workers() {
    return new Workers(threads);
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.block = block;
    copy.state = state;
    copy.integrals = integrals;
    copy.scratch = scratch;
    copy.asRead = asRead;
    copy.budget = budget;
    copy.includeCore = includeCore;
    copy.centre = centre;
    copy.orders = orders;
    copy.conditions = conditions;
    copy.threads = threads;
    change.accept(copy);
    return copy;
  }

  private static int positive(int number) {
    if (number < 1) {
      throw new IllegalArgumentException("expected a number from 1 up, found " + number);
    }
    return number;
  }
}
