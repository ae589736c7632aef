package org.gamessrdm.api;

import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.model.UsageException.unless;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.batch.Shard;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Fragments;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.Volume;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.workflow.IntegralJob.Electrons;
import org.gamessrdm.workflow.analyse.AnalysisSettings;
import org.gamessrdm.workflow.input.Selection;
import org.jspecify.annotations.Nullable;

/** The values of {@link Options}, and what each part of the workflow is told of them. */
abstract class Settings implements Cloneable {
  static final int MAX_ROOTS = 100;

  // Every field holds an immutable value, so that a shallow copy is a whole one.
  int threads = Runtime.getRuntime().availableProcessors();
  Listener listener = new Listener() {};
  boolean writes;
  @Nullable Path output;
  boolean saveDataset;
  @Nullable Duration patience;
  @Nullable Shard shard;
  boolean force;

  @Nullable Numbers blocks;
  StateFilter filter = StateFilter.ALL;
  @Nullable Path integrals;
  List<Path> scratch = List.of();
  boolean asRead;
  boolean infer;
  @Nullable Double budget;

  boolean includeCore;
  boolean allProperties;
  Fragments fragments = Fragments.NONE;
  @Nullable Boolean pictures;
  Centre centre = Centre.IDENTITY;
  OrderRequest orders = OrderRequest.NONE;
  boolean reportsConditions;
  ConditionSpectra spectra = new ConditionSpectra(ConditionSpectra.DEFAULT_LARGEST);

  @Nullable Double cutoff;
  @Nullable Double weight;
  @Nullable String trexio;
  Volume.@Nullable Field field;

  int roots = 1;
  int core;
  @Nullable Integer electrons;
  @Nullable Integer ms2;
  @Nullable ConditionSet demanded;
  MinimumMethod method = MinimumMethod.AUTO;
  @Nullable Double tolerance;
  @Nullable Integer iterations;
  @Nullable Path sdpa;

  boolean lowestSpin;
  @Nullable IndexOrder indexOrder;
  @Nullable SpinLayout spin;
  @Nullable Integer base;
  @Nullable Integer orbitals;
  boolean unique;

  List<String> columns = List.of();
  @Nullable Path labels;
  List<String> units = List.of();
  @Nullable String reference;
  boolean perJob;
  @Nullable String along;
  @Nullable String bond;
  String caption = "";

  Selection selection() {
    double seconds = requireNonNullElse(budget, (double) Selection.DEFAULT_BUDGET);
    return new Selection(blocks, filter, integrals, scratch, asRead, infer, seconds);
  }

  /** The selection of a step that works on a single Hamiltonian. */
  Selection ofOneBlock() {
    unless(
        !selection().hasSeveralBlocks(),
        "this step takes one --block; only analyze takes several, and with --save-dataset it"
            + " writes a dataset of each");
    return selection();
  }

  /**
   * What a solver takes from its input. The spin and the roots that it seeks need not be in there.
   */
  Selection ofHamiltonian(@Nullable Numbers states) {
    return ofOneBlock().of(ofOneBlock().block(), new StateFilter(states, null, null));
  }

  /** By default one job has pictures if it is written, and several jobs or blocks have none. */
  AnalysisSettings analysis(boolean several) {
    return new AnalysisSettings(
        centre,
        includeCore,
        orders,
        reportsConditions ? spectra : null,
        allProperties,
        fragments,
        requireNonNullElse(pictures, writes && !several));
  }

  ExportOptions export() {
    return new ExportOptions(
        requireNonNullElse(cutoff, 0.0),
        requireNonNullElse(weight, 1.0),
        requireNonNullElse(trexio, ExportOptions.CURRENT_TREXIO),
        requireNonNullElse(field, Volume.Field.DENSITY));
  }

  /** The roots that a full CI is to find. */
  StateFilter roots() {
    unless(
        filter.listed() == null || filter.numbers().last() <= MAX_ROOTS,
        "--state must be from 1 to " + MAX_ROOTS);
    return filter.orLowest(roots);
  }

  Electrons electrons() {
    return new Electrons(core, electrons, ms2);
  }

  /** The electrons of a minimisation, which finds S = |M|, so that a multiplicity sets M. */
  Electrons electronsOfMinimum() {
    unless(filter.symmetry() == null, "minimize cannot choose a --symmetry; solve can");
    Integer multiplicity = filter.multiplicity();
    if (multiplicity == null) {
      return electrons();
    }
    unless(
        ms2 == null || Math.abs(ms2) == multiplicity - 1,
        "minimize finds S = |M|, so --multiplicity and --ms2 must agree; give only one");
    return new Electrons(core, electrons, requireNonNullElse(ms2, multiplicity - 1));
  }

  Conventions conventions() {
    int most = ActiveSpace.MAX_ORBITALS;
    return new Conventions(
        indexOrder,
        spin,
        base,
        orbitals,
        electrons == null ? null : within("--nelec", electrons, 2, 2 * most),
        ms2 == null ? null : within("--ms2", ms2, -most, most),
        unique);
  }

  Inspection.Demands demands() {
    ConditionSet set = requireNonNullElse(demanded, ConditionSet.PQG);
    unless(
        !lowestSpin || set != ConditionSet.PAPER, "--lowest-spin needs --conditions PQ or tighter");
    return new Inspection.Demands(set, lowestSpin, requireNonNullElse(tolerance, 1e-6));
  }

  TableRequest table() {
    Numbers kept = requireNonNullElse(blocks, Numbers.ALL);
    return new TableRequest(
        kept, filter, columns, labels, units, reference, perJob, along, bond, caption);
  }

  static int within(String flag, int value, int least, int most) {
    unless(value >= least && value <= most, flag + " must be from " + least + " to " + most);
    return value;
  }
}
