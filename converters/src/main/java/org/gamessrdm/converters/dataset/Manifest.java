package org.gamessrdm.converters.dataset;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * {@code dataset.json}, version 1. These records are the file format: they are kept apart from the
 * model so that the model can change while old datasets still open. A field that release 1.0.0 did
 * not write is {@code @Nullable}.
 */
record Manifest(
    String format,
    int version,
    Conventions conventions,
    Origin source,
    String title,
    String method,
    String energyKind,
    int ncore,
    int nact,
    int nalpha,
    int nbeta,
    @Nullable Boolean completeSpace,
    @Nullable Symmetry symmetry,
    List<State> states,
    @Nullable List<State> relatedStates,
    @Nullable List<Listed> blockStates,
    @Nullable List<Perturbed> perturbedRoots,
    @Nullable IntegralFile integrals,
    @Nullable List<Nucleus> geometry,
    @Nullable List<BasisShell> basis,
    @Nullable Integer droppedContaminants,
    @Nullable List<String> unmodelledTerms,
    @Nullable List<Potential> corePotentials,
    @Nullable Relativistic relativity,
    List<OrbitalFile> orbitals,
    @Nullable Names names,
    @Nullable List<SpinMixing> spinOrbit,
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

  record Origin(
      String file, String sha256, String program, @Nullable Integer block, @Nullable Long line) {}

  record Symmetry(String group, List<String> irreps) {}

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
      @Nullable List<Checked> checks,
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

  record Names(
      @Nullable String basis,
      @Nullable String pointGroup,
      @Nullable String corePotentials,
      @Nullable String solventModel,
      @Nullable String solvent,
      @Nullable String relativity) {}

  record SpinMixing(
      String method, List<Integer> blocks, List<Level> levels, List<Coupling> couplings) {
    record Level(double wavenumber, List<Share> states) {}

    record Share(int ci, int state, double weight) {}

    record Coupling(Term first, Term second, double wavenumber) {}

    record Term(int ci, int multiplicity, int firstState, int lastState) {}
  }

  record Listed(
      int number, double energy, @Nullable Double spin, @Nullable Double averagingWeight) {}

  record Checked(String check, double deviation, double tolerance) {}

  record IntegralFile(String source, double constant, long rows, @Nullable CoreSums withCore) {}

  record CoreSums(double constant, double oneElectron, double coulomb, double exchange) {}

  record Nucleus(String label, int atomicNumber, double charge, double x, double y, double z) {}

  record BasisShell(int atom, int angularMomentum, double[] exponents, double[] coefficients) {}

  record Potential(
      int atom,
      String name,
      int coreElectrons,
      List<PotentialTerm> local,
      List<List<PotentialTerm>> semilocal,
      double rounding) {}

  record PotentialTerm(double coefficient, int n, double exponent) {}

  record Relativistic(
      String method,
      double speedOfLight,
      boolean uncontracted,
      boolean spherical,
      double overlapCutoff,
      double pairRange) {}

  record OrbitalFile(
      String kind, String source, int orbitals, int functions, List<String> irreps) {}
}
