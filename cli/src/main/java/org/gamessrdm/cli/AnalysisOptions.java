package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to analyse. */
final class AnalysisOptions implements Flags.Group {
  @Mixin private CentreOptions centre;

  @Option(
      names = "--order",
      paramLabel = "Q",
      split = ",",
      description =
          "Also analyse the density matrices of these orders, such as 1,3. May be repeated.")
  private int @Nullable [] orders;

  @Option(
      names = "--order-budget",
      paramLabel = "SECONDS",
      description =
          "The most work that --order may take for one state, in estimated seconds of one core"
              + " (default: "
              + Options.DEFAULT_ORDER_BUDGET
              + ").")
  private @Nullable Double orderBudget;

  @Option(
      names = "--conditions",
      description = "Also report the lowest eigenvalues of P, Q, G, T1 and T2.")
  private boolean conditions;

  @Option(
      names = "--all-properties",
      description =
          "Also compute what would slow the run: the mutual information of a large space, and the"
              + " dipoles of a job with stored integrals.")
  private boolean allProperties;

  @Mixin private BlockLimitOption limit;

  @Option(
      names = "--save-dataset",
      description = "Also write the dataset, into dataset/ beside the reports.")
  private boolean saveDataset;

  @Override
  public void addTo(Flags flags) {
    flags.add(centre, limit);
    flags.value(orders, Options::orders);
    flags.value(orderBudget, Options::orderBudget);
    flags.flag(conditions, Options::conditions);
    flags.flag(allProperties, Options::allProperties);
    flags.flag(saveDataset, Options::saveDataset);
  }
}
