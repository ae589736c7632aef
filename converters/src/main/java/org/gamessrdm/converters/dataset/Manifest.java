package org.gamessrdm.converters.dataset;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.log.SpinOrbit;
import org.jspecify.annotations.Nullable;

/**
 * {@code dataset.json}, version 1. The names of these fields are its keys, and so are those of the
 * model's records in it: a test holds them all to a frozen file, so that old datasets open. A field
 * that release 1.0.0 did not write is {@code @Nullable}.
 *
 * @param basis with its atoms numbered from 1, as are those of {@code corePotentials}
 */
record Manifest(
    String format,
    int version,
    Conventions conventions,
    Source source,
    String title,
    String method,
    EnergyKind energyKind,
    int ncore,
    int nact,
    int nalpha,
    int nbeta,
    @Nullable Boolean completeSpace,
    @Nullable Symmetry symmetry,
    List<State> states,
    @Nullable List<State> relatedStates,
    @Nullable List<ListedState> blockStates,
    @Nullable List<Perturbed> perturbedRoots,
    @Nullable IntegralFile integrals,
    @Nullable List<Atom> geometry,
    @Nullable List<Shell> basis,
    @Nullable Integer droppedContaminants,
    @Nullable List<Unmodelled> unmodelledTerms,
    @Nullable List<CorePotential> corePotentials,
    @Nullable Relativity relativity,
    List<OrbitalFile> orbitals,
    @Nullable MethodNames names,
    @Nullable List<SpinOrbit> spinOrbit,
    @Nullable List<Manifest> otherCis) {

  static final String FILE = "dataset.json";
  static final String FORMAT = "gamess-rdm dataset";
  static final int VERSION = 1;

  /** Before the name of a related state's file. */
  static final String RELATED = "related-";

  /** What stands before the names of the files of one of the {@code otherCis}. */
  static String prefix(@Nullable Integer block) {
    return "block-" + block + "-";
  }

  /** The error for a CSV file that does not hold what this declares. */
  static InputException contradicted(Path file, String declared, Number found, String cause) {
    return new InputException(
        file.toString(),
        "expected %s, as dataset.json says, found %s; %sconvert the log again"
            .formatted(declared, found, cause));
  }

  /** For people who meet the folder without its specification. */
  record Conventions(
      String strings, String phase, String integrals, String orbitals, String units) {
    static final Conventions CURRENT =
        new Conventions(
            "0/1 over the active orbitals, first orbital leftmost",
            "all alpha creators ascending, then all beta creators ascending",
            "chemists' (ij|kl) over active orbitals from 1; k = l = 0 is h(i,j); the core is folded"
                + " in",
            "over Cartesian functions of norm 1 in GAMESS's order; only kind 'ci' belongs to the"
                + " vectors",
            "hartree, bohr");
  }

  record Symmetry(PointGroup group, List<String> irreps) {}

  record State(
      int number,
      int determinants,
      double sumOfSquares,
      double weight,
      @Nullable Double energyPrinted,
      @Nullable Double spin,
      @Nullable String symmetry,
      String vectorSource,
      double vectorError,
      boolean complete,
      boolean paired,
      String status,
      List<String> remarks,
      @Nullable List<String> noteCodes,
      @Nullable Boolean inferred,
      @Nullable Double energyTolerance,
      @Nullable List<CheckOutcome> checks,
      @Nullable Perturbed perturbed) {}

  record Perturbed(
      String method,
      double energy,
      boolean multistate,
      @Nullable Double weight,
      @Nullable Integer state,
      @Nullable Map<Integer, Double> vector,
      @Nullable Boolean blockPhases,
      @Nullable List<Double> dipole) {}

  record IntegralFile(String source, double constant, long rows, @Nullable DiagonalSums withCore) {}

  record OrbitalFile(
      OrbitalSet.Kind kind, String source, int orbitals, int functions, List<String> irreps) {}
}
