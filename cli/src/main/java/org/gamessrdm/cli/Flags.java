package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.plain;
import static org.gamessrdm.cli.Flag.value;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.model.result.Centre;

/** The groups of flags that several commands have. */
final class Flags {
  /** The flags of every command that computes. {@link Main} itself heeds {@code --quiet}. */
  static final List<Flag> RUN =
      List.of(
          value("--threads N", Integer.class, Options::threads)
              .help("Threads to use (default: all that are allotted)."),
          plain("-q --quiet", options -> options).help("Print only warnings and errors."));

  /** The flags that pick states. */
  static final List<Flag> STATES =
      List.of(
          value("--state LIST", String.class, Options::state)
              .help("Only these states, such as 2, 1,3-5 or all."),
          value("--multiplicity M", Integer.class, Options::multiplicity)
              .help("Only states of this 2S + 1: 1 for singlets, 3 for triplets."),
          value("--symmetry IRREP", String.class, Options::symmetry)
              .help("Only states of this irrep, such as B1u; Ap and App stand for A' and A''."));

  static final List<Flag> SCRATCH =
      List.of(
          value("--scratch DIR", Path[].class, Options::scratch)
              .help(
                  "Where else to look for the job's F09, F10, F12, dat, inp and FCIDUMP files. May"
                      + " be repeated."));

  /** The flags that say what to take from an input, and how far to recover it. */
  static final List<Flag> RECOVERY =
      List.of(
          value("--block LIST", String.class, Options::block)
              .help(
                  "The blocks of CI states, as inspect numbers them: 2, 1,3-5 or all (default: the"
                      + " last variational one, or all the CIs of a TRANSITN run)."),
          value("--integrals FILE", Path.class, Options::integrals)
              .help("The integrals that belong to the vectors: an FCIDUMP, F09 or F08."),
          plain("--as-read", Options::asRead)
              .help("Take the vectors as the files hold them; recompute nothing."),
          plain("--infer", Options::infer)
              .help(
                  "Fit the one-electron integrals to the log, as for a solvated job, even where"
                      + " they can be rebuilt."),
          value("--budget SECONDS", Double.class, Options::budget)
              .help(
                  "The most work that recovery and analysis may take, in estimated seconds of one"
                      + " core (default: "
                      + Options.DEFAULT_BUDGET
                      + ")."));

  /** The flags that say which convex set is measured, and from where. */
  static final List<Flag> CENTRE =
      List.of(
          value(
                  "--center identity|spin",
                  Centre.class,
                  (options, centre) -> centre == Centre.SPIN ? options.spinCenter() : options)
              .help("The central point from which epsilon is measured (default: identity)."),
          plain("--include-core", Options::includeCore)
              .help("Count the core orbitals in m and p, as Panin's tables do."));

  static final List<Flag> LARGEST_BLOCK =
      List.of(
          value("--largest-block ORDER", Integer.class, Options::largestBlock)
              .help(
                  "Leave out a condition, such as T2, whose spin blocks are larger (default: "
                      + Options.DEFAULT_LARGEST_BLOCK
                      + ")."));

  /** The flags that say what else an analysis computes and writes. */
  static final List<Flag> ANALYSIS =
      List.of(
          value("--order Q", int[].class, Options::orders)
              .help(
                  "Also analyse the density matrices of these orders, such as 1,3. May be"
                      + " repeated."),
          value("--order-budget SECONDS", Double.class, Options::orderBudget)
              .help(
                  "The most work that --order may take for one state, in estimated seconds of one"
                      + " core (default: "
                      + Options.DEFAULT_ORDER_BUDGET
                      + ")."),
          plain("--all-properties", Options::allProperties)
              .help(
                  "Also compute what would slow the run: the mutual information of a large space,"
                      + " the local spins of a large molecule, and the dipoles and atoms of a job"
                      + " with stored integrals."),
          value("--fragments GROUPS", String.class, Options::fragments)
              .help(
                  "Sum the figures of atoms and bonds over groups, such as 1-6,7-12 or 1+3-5,2, and"
                      + " give the charge transfer between them. The other atoms make a last"
                      + " group."),
          plain("--pictures", options -> options.pictures(true))
              .help("Draw the orbitals also in a batch, or for several blocks."),
          plain("--no-pictures", options -> options.pictures(false))
              .help("Leave the pictures of orbitals out of the report."),
          plain("--save-dataset", Options::saveDataset)
              .help("Also write the dataset, into dataset/ beside the reports."),
          plain("--conditions", Options::conditions)
              .help("Also report the lowest eigenvalues of P, Q, G, T1 and T2."));

  /** The flags of a run over many jobs. */
  static final List<Flag> BATCH =
      List.of(
          value("--shard I/N", String.class, Options::shard)
              .help(
                  "Do only part I of N (from 1) of the jobs. A last run without it merges the"
                      + " parts."),
          plain("--force", Options::force)
              .help("In a batch, redo the jobs that are unchanged too."));

  /** The flags that turn a file of integrals into a problem. */
  static final List<Flag> ELECTRONS =
      List.of(
          value("--ncore N", Integer.class, Options::frozenCore)
              .help("Freeze the first N orbitals (default: 0)."),
          value("--nelec N", Integer.class, Options::electrons)
              .help("Electrons, those that --ncore freezes included (default: the file's NELEC)."),
          value("--ms2 N", Integer.class, Options::ms2)
              .help("Alpha less beta electrons (default: the file's MS2)."));

  /** The flags that say how to read a 2-RDM, and what to ask of it. */
  static final List<Flag> RDM =
      List.of(
          value("--conditions C", Options.Conditions.class, Options::conditions)
              .help("What the 2-RDM must meet: paper, PQ, PQG (default), PQGT1 or PQGT1T2."),
          plain("--lowest-spin", Options::lowestSpin)
              .help("It must also have <S^2> = S(S+1) with S = |M|, as in minimize."),
          value("--nelec N", Integer.class, Options::electrons)
              .help("Electrons (default: the file's, or from the trace)."),
          value("--ms2 N", Integer.class, Options::ms2)
              .help("Alpha less beta electrons (default: the file's, or from the traces)."),
          value("--spin LAYOUT", SpinLayout.class, Options::spin)
              .help(
                  "Of text or a lone dm2: summed (default), or over spin orbitals that are"
                      + " interleaved (1a 1b 2a 2b) or blocked (1a 2a 1b 2b)."),
          value("--index-order ORDER", IndexOrder.class, Options::indexOrder)
              .help(
                  "What [i,j,k,l] holds: pyscf <i+ k+ l j> (default), physicist <i+ j+ l k>, or"
                      + " openfermion <i+ j+ k l>."),
          value("--base 0|1", Integer.class, Options::base)
              .help("Of text: the first index (default: 0 if one is 0, else 1)."),
          value("--norb N", Integer.class, Options::orbitals)
              .help("Of text: spatial orbitals (default: from the highest index)."),
          plain("--unique", Options::unique)
              .help("Of text: elements that symmetry gives are left out."));

  private Flags() {}
}
