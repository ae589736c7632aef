package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.AnalysisSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to analyse. */
final class AnalysisOptions {
  @Mixin private final CentreOptions centre = new CentreOptions();

  @Option(
      names = "--order",
      paramLabel = "Q",
      split = ",",
      description =
          "Also analyse the density matrices of these orders, such as 1,3. May be repeated.")
  private List<Integer> orders = new ArrayList<>();

  @Option(
      names = "--order-budget",
      paramLabel = "SECONDS",
      description =
          "The most work that --order may take for one state, in estimated seconds of one core"
              + " (default: "
              + OrderRequest.DEFAULT_BUDGET
              + ").")
  private double orderBudget = OrderRequest.DEFAULT_BUDGET;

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

  @Mixin private final BlockLimitOption limit = new BlockLimitOption();

  AnalysisSettings settings() {
    UsageException.unless(orders.stream().allMatch(order -> order >= 1), "--order counts from 1");
    UsageException.unless(orderBudget >= 0, "--order-budget must be a number of seconds");
    return new AnalysisSettings(
        centre.centre(),
        centre.includeCore(),
        new OrderRequest(orders, orderBudget),
        conditions ? limit.spectra() : null,
        allProperties);
  }
}
