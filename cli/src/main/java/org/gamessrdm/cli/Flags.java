package org.gamessrdm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.model.result.Centre;
import picocli.CommandLine.Model.OptionSpec;

/** How a flag is declared, and the groups of flags that several commands have. */
final class Flags {
  /** Sets the option of the library that a flag stands for. The library checks the value. */
  interface Setter {
    Options set(Options options, Object value);
  }

  private Flags() {}

  /**
   * A flag with a value. If its type is an array it may be repeated, and commas separate its values
   * unless they are paths.
   *
   * @param usage its names and the label of its value, such as {@code -o --output DIR}
   */
  static OptionSpec.Builder value(String usage, Class<?> type) {
    return OptionSpec.builder(
            Stream.of(usage.split(" ")).filter(word -> word.startsWith("-")).toArray(String[]::new))
        .paramLabel(usage.substring(usage.lastIndexOf(' ') + 1))
        .type(type)
        .splitRegex(type.isArray() && type != Path[].class ? "," : "");
  }

  static <T> OptionSpec.Builder value(
      String usage, Class<T> type, BiFunction<Options, T, Options> option) {
    Setter setter = (options, value) -> option.apply(options, type.cast(value));
    return value(usage, type).userObject(setter);
  }

  /** A flag with no value. */
  static OptionSpec.Builder plain(String usage) {
    return value(usage, Boolean.class);
  }

  static OptionSpec.Builder plain(String usage, UnaryOperator<Options> option) {
    return value(usage, Boolean.class, (options, on) -> on ? option.apply(options) : options);
  }

  static OptionSpec.Builder output(String label) {
    return value("-o --output " + label, Path.class, Options::output);
  }

  /** The flags of every command that computes. {@link Subcommand} itself heeds {@code --quiet}. */
  static List<OptionSpec.Builder> run() {
    return List.of(
        value("--threads N", Integer.class, Options::threads)
            .description("Threads to use (default: all that are allotted)."),
        plain("-q --quiet").description("Print only warnings and errors."));
  }

  /** The flags that pick states. */
  static List<OptionSpec.Builder> states() {
    return List.of(
        value("--state LIST", String.class, Options::state)
            .description("Only these states, such as 2, 1,3-5 or all."),
        value("--multiplicity M", Integer.class, Options::multiplicity)
            .description("Only states of this 2S + 1: 1 for singlets, 3 for triplets."),
        value("--symmetry IRREP", String.class, Options::symmetry)
            .description(
                "Only states of this irrep, such as B1u; Ap and App stand for A' and A''."));
  }

  static OptionSpec.Builder scratch() {
    return value("--scratch DIR", Path[].class, Options::scratch)
        .description(
            "Where else to look for the job's F09, F10, F12, dat, inp and FCIDUMP files. May"
                + " be repeated.");
  }

  /** The flags that say what to take from an input, and how far to recover it. */
  static List<OptionSpec.Builder> recovery() {
    return List.of(
        value("--block LIST", String.class, Options::block)
            .description(
                "The blocks of CI states, as inspect numbers them: 2, 1,3-5 or all (default: the"
                    + " last variational one, or all the CIs of a TRANSITN run)."),
        value("--integrals FILE", Path.class, Options::integrals)
            .description("The integrals that belong to the vectors: an FCIDUMP, F09 or F08."),
        plain("--as-read", Options::asRead)
            .description("Take the vectors as the files hold them; recompute nothing."),
        plain("--infer", Options::infer)
            .description(
                "Fit the one-electron integrals to the log, as for a solvated job, even where"
                    + " they can be rebuilt."),
        value("--budget SECONDS", Double.class, Options::budget)
            .description(
                "The most work that recovery and analysis may take, in estimated seconds of one"
                    + " core (default: "
                    + Options.DEFAULT_BUDGET
                    + ")."),
        scratch());
  }

  /** The flags that say which convex set is measured, and from where. */
  static List<OptionSpec.Builder> centre() {
    return List.of(
        value(
                "--center identity|spin",
                Centre.class,
                (options, centre) -> centre == Centre.SPIN ? options.spinCenter() : options)
            .description("The central point from which epsilon is measured (default: identity)."),
        plain("--include-core", Options::includeCore)
            .description("Count the core orbitals in m and p, as Panin's tables do."));
  }

  static OptionSpec.Builder largestBlock() {
    return value("--largest-block ORDER", Integer.class, Options::largestBlock)
        .description(
            "Leave out a condition, such as T2, whose spin blocks are larger (default: "
                + Options.DEFAULT_LARGEST_BLOCK
                + ").");
  }

  /** The flags that say what else an analysis computes and writes. */
  static List<OptionSpec.Builder> analysis() {
    return List.of(
        value("--order Q", int[].class, Options::orders)
            .description(
                "Also analyse the density matrices of these orders, such as 1,3. May be"
                    + " repeated."),
        value("--order-budget SECONDS", Double.class, Options::orderBudget)
            .description(
                "The most work that --order may take for one state, in estimated seconds of one"
                    + " core (default: "
                    + Options.DEFAULT_ORDER_BUDGET
                    + ")."),
        plain("--all-properties", Options::allProperties)
            .description(
                "Also compute what would slow the run: the mutual information of a large space,"
                    + " the local spins of a large molecule, and the dipoles and atoms of a job"
                    + " with stored integrals."),
        value("--fragments GROUPS", String.class, Options::fragments)
            .description(
                "Sum the figures of atoms and bonds over groups, such as 1-6,7-12 or 1+3-5,2, and"
                    + " give the charge transfer between them. The other atoms make a last"
                    + " group."),
        plain("--pictures", options -> options.pictures(true))
            .description("Draw the orbitals also in a batch, or for several blocks."),
        plain("--no-pictures", options -> options.pictures(false))
            .description("Leave the pictures of orbitals out of the report."),
        plain("--save-dataset", Options::saveDataset)
            .description("Also write the dataset, into dataset/ beside the reports."),
        plain("--conditions", Options::conditions)
            .description("Also report the lowest eigenvalues of P, Q, G, T1 and T2."),
        largestBlock());
  }

  /** The flags of a run over many jobs. */
  static List<OptionSpec.Builder> batch() {
    return List.of(
        value("--shard I/N", String.class, Options::shard)
            .description(
                "Do only part I of N (from 1) of the jobs. A last run without it merges the"
                    + " parts."),
        plain("--force", Options::force)
            .description("In a batch, redo the jobs that are unchanged too."));
  }

  /** The flags that turn a file of integrals into a problem. */
  static List<OptionSpec.Builder> electrons() {
    return List.of(
        value("--ncore N", Integer.class, Options::frozenCore)
            .description("Freeze the first N orbitals (default: 0)."),
        value("--nelec N", Integer.class, Options::electrons)
            .description(
                "Electrons, those that --ncore freezes included (default: the file's NELEC)."),
        value("--ms2 N", Integer.class, Options::ms2)
            .description("Alpha less beta electrons (default: the file's MS2)."));
  }

  /** The flags that say how to read a 2-RDM, and what to ask of it. */
  static List<OptionSpec.Builder> rdm() {
    return List.of(
        value("--conditions C", Options.Conditions.class, Options::conditions)
            .description("What the 2-RDM must meet: paper, PQ, PQG (default), PQGT1 or PQGT1T2."),
        plain("--lowest-spin", Options::lowestSpin)
            .description("It must also have <S^2> = S(S+1) with S = |M|, as in minimize."),
        value("--nelec N", Integer.class, Options::electrons)
            .description("Electrons (default: the file's, or from the trace)."),
        value("--ms2 N", Integer.class, Options::ms2)
            .description("Alpha less beta electrons (default: the file's, or from the traces)."),
        value("--spin LAYOUT", SpinLayout.class, Options::spin)
            .description(
                "Of text or a lone dm2: summed (default), or over spin orbitals that are"
                    + " interleaved (1a 1b 2a 2b) or blocked (1a 2a 1b 2b)."),
        value("--index-order ORDER", IndexOrder.class, Options::indexOrder)
            .description(
                "What [i,j,k,l] holds: pyscf <i+ k+ l j> (default), physicist <i+ j+ l k>, or"
                    + " openfermion <i+ j+ k l>."),
        value("--base 0|1", Integer.class, Options::base)
            .description("Of text: the first index (default: 0 if one is 0, else 1)."),
        value("--norb N", Integer.class, Options::orbitals)
            .description("Of text: spatial orbitals (default: from the highest index)."),
        plain("--unique", Options::unique)
            .description("Of text: elements that symmetry gives are left out."));
  }
}
