package org.gamessrdm.api;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.model.rdm.RawDensity;
import org.gamessrdm.workflow.AnalysisSettings;
import org.gamessrdm.workflow.Forecast;
import org.gamessrdm.workflow.FullCi;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.Minimisation;
import org.gamessrdm.workflow.Purification;
import org.gamessrdm.workflow.RdmJob;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Context;

/**
 * The entry to the library. Each step does what the command of its name does, but writes nothing.
 * It throws {@link GamessRdmException} if the input cannot be used, or the heap is too small for
 * it.
 */
public final class GamessRdm {
  private GamessRdm() {}

  /** Analyses all states of the default block of a log, or of a dataset. */
  public static Analysis analyze(Path input) throws GamessRdmException {
    return analyze(input, Options.defaults());
  }

  /** Loads a log, a dataset's folder or an npz, and analyses its states. */
  public static Analysis analyze(Path input, Options options) throws GamessRdmException {
    return load(input, options, options.analysis()).analyze();
  }

  /** Loads all states of the default block of a log, or of a dataset. */
  public static Calculation load(Path input) throws GamessRdmException {
    return load(input, Options.defaults());
  }

  /** Reads a log, a dataset's folder or an npz, and recovers the whole vectors where it can. */
  public static Calculation load(Path input, Options options) throws GamessRdmException {
    return load(
        input,
        options,
        options.analysis().allProperties() ? Admission.WITH_LOWER_STATES : Admission.ALL);
  }

  private static Calculation load(Path input, Options options, Admission admission)
      throws GamessRdmException {
    Call call = new Call(input, options);
    return new Calculation(
        call,
        "analyze",
        call.run(() -> Job.load(call.input(), options.selection(), admission, call.context())));
  }

  /** Runs a full CI on an FCIDUMP or F09, or on the integrals of a log or a dataset. */
  public static Calculation solve(Path input, Options options) throws GamessRdmException {
    Call call = new Call(input, options);

    return new Calculation(
        call,
        "solve",
        call.run(
            () -> {
              // Here the state is a root to be found, and none of the input's.
              IntegralJob problem =
                  IntegralJob.load(
                      call.input(),
                      options.electrons(),
                      options.ofAllStates().selection(),
                      call.context());
              return FullCi.solve(problem, options.roots(), options.analysis(), call.context());
            }));
  }

  /**
   * Finds the energy straight from the 2-RDM, for the same inputs as {@link #solve}.
   *
   * @throws IllegalArgumentException if the method cannot work under the conditions
   */
  public static EnergyMinimum minimize(Path input, Options options) throws GamessRdmException {
    Call call = new Call(input, options);
    Options.Search search = options.search();
    AnalysisSettings settings = options.analysis();
    return call.run(
        () -> {
          IntegralJob problem =
              IntegralJob.load(
                  call.input(), options.electrons(), options.selection(), call.context());
          Minimisation minimisation =
              new Minimisation(problem, search.conditions(), call.context());
          Minimisation.Plan plan =
              minimisation.plan(search.method(), search.stopping(), options.searchBudget());
          return new EnergyMinimum(
              call,
              minimisation,
              plan,
              minimisation.run(plan, settings.centre(), settings.includeCore()));
        });
  }

  /**
   * Tests whether the 2-RDM in an npz, an npy or a text file meets the conditions of a real state.
   */
  public static RdmCheck check(Path rdm, Options options) throws GamessRdmException {
    Call call = new Call(rdm, options);
    return call.run(
        () -> check(RdmJob.load(call.input(), options.conventions()), options, call.context()));
  }

  /**
   * The same for an array, which is read as a lone {@code dm2} of an npz is.
   *
   * @throws IllegalArgumentException if its four axes differ in length, or a value is not finite
   */
  public static RdmCheck check(double[][][][] twoRdm, Options options) throws GamessRdmException {
    Call call = new Call("the array", null, options);
    return call.run(
        () -> {
          RawDensity raw =
              new RawDensity(
                  call.input().name(),
                  twoRdm.length,
                  List.of(Tensors.flat(twoRdm)),
                  List.of(),
                  options.conventions());
          return check(new GivenDensity(raw), options, call.context());
        });
  }

  /** Finds the nearest 2-RDM that passes {@link #check(Path, Options)}. */
  public static PurifiedRdm purify(Path rdm, Options options) throws GamessRdmException {
    Call call = new Call(rdm, options);
    Inspection.Demands demands = options.demands();
    return call.run(
        () -> {
          GivenDensity given = RdmJob.load(call.input(), options.conventions());
          Purification purification =
              new Purification(
                  call.input(), given, demands.conditions(), demands.lowestSpin(), call.context());
          Forecast forecast = purification.forecast(options.projections(), options.searchBudget());
          return new PurifiedRdm(call, purification, forecast, purification.run(forecast));
        });
  }

  private static RdmCheck check(GivenDensity given, Options options, Context context) {
    return new RdmCheck(
        given.description(),
        Inspection.of(
            given,
            options.demands(),
            new ConditionSpectra(ConditionSpectra.DEFAULT_LARGEST),
            context.workers(),
            context.progress()));
  }
}
