package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.Words;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Exhibit;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** What a report says of a job in words. Nothing is said that the input does not show. */
public record Methods(JobResult job, List<Row> rows) {
  private MethodNames names() {
    return job.dataset().molecule().names();
  }

  /** Such as "C₄H₆: CASSCF(4,4) and MCQDPT2, cc-pVDZ". */
  public Text title() {
    List<String> methods = new ArrayList<>(Captions.distinct(rows, Captions::method));
    methods.addAll(theories().keySet());
    return (species().isEmpty() ? Text.plain(job.file()) : species())
        .and(": " + Words.and(methods))
        .and(names().basis() == null ? "" : ", " + names().basis());
  }

  private Text species() {
    return Notation.species(rows.get(0).text(Names.SPECIES));
  }

  /** The number of roots of each perturbation theory. */
  private Map<String, Integer> theories() {
    Map<String, Integer> counts = new TreeMap<>();
    job.roots().forEach(root -> counts.merge(root.method(), 1, Integer::sum));
    return counts;
  }

  /** The status of all states; one whose numbers must not be quoted is in bold. */
  public Text status() {
    Map<Status, List<JobState>> statesOf = Captions.byStatus(job.states());
    Text line = Text.EMPTY;
    for (Map.Entry<Status, List<JobState>> some : statesOf.entrySet()) {
      Status status = some.getKey();
      int count = some.getValue().size();
      String which =
          statesOf.size() > 1
              ? Captions.subject(some.getValue())
              : count > 2 ? "All " + count + " states" : count == 2 ? "Both states" : "The state";
      String meaning =
          switch (status) {
            case VERIFIED ->
                "Verified: the wavefunction gives the energy and properties in the log.";
            case MISMATCH -> "A mismatch: the vector does not give what GAMESS printed.";
            default -> Footnotes.meaning(status);
          };
      String start = (line.isEmpty() ? "" : " ") + which + (count > 1 ? " are " : " is ");
      String words = Character.toLowerCase(meaning.charAt(0)) + meaning.substring(1);
      line = line.and(start).and(Footnotes.style(status), words);
    }
    return line;
  }

  /** The paragraph for a paper; null unless the states are from a log. */
  public @Nullable Exhibit paragraph() {
    Dataset first = job.dataset();
    if (first.source().block() == null || CiMethod.named(first.method()).isEmpty()) {
      return null;
    }
    StringBuilder facts = new StringBuilder("." + basis() + hamiltonian());
    Captions.distinct(rows, Methods::wavefunction).forEach(facts::append);
    theories()
        .forEach(
            (theory, roots) ->
                facts.append(
                    " " + theory + " was applied to " + Words.counted(roots, "state") + "."));
    if (!first.list().spinOrbit().isEmpty()) {
      facts.append(" Spin–orbit coupling was then added among the spin-free states.");
    }
    String group = names().pointGroup();
    boolean verified = rows.stream().allMatch(row -> row.get(Summary.STATUS) == Status.VERIFIED);
    Text text =
        Text.plain("The calculation")
            .and(species().isEmpty() ? Text.EMPTY : Text.plain(" on ").and(species()))
            .and(" was done with " + program(first.source().program()))
            .and(group == null ? "" : ", in the point group ")
            .and(group == null ? Text.EMPTY : Notation.group(group))
            .and(facts + " The wavefunctions were analysed with gamess-rdm")
            .and(verified ? ", and reproduce the CI energies in the log." : ". ");
    return new Exhibit.Paragraph("methods", verified ? text : text.and(status()));
  }

  /** Such as "GAMESS, version 5 DEC 2014 (R1)". */
  private static String program(String banner) {
    return banner.isEmpty() ? "GAMESS" : banner.replaceFirst(" (?=\\d)", ", version ");
  }

  private String basis() {
    String sizes = job.dataset().molecule().system().map(Methods::contractions).orElse("");
    if (names().basis() == null) {
      return sizes.isEmpty() ? "" : " The basis set was contracted to " + sizes + ".";
    }
    return " The basis set was " + names().basis() + (sizes.isEmpty() ? "" : ": " + sizes) + ".";
  }

  /** Such as "[3s2p1d] on C and [2s1p] on H". */
  private static String contractions(MolecularSystem system) {
    List<Atom> atoms = system.geometry().atoms();
    Map<Integer, Map<Integer, Integer>> shellsOf = new TreeMap<>();
    for (Shell shell : system.basis().shells()) {
      shellsOf
          .computeIfAbsent(shell.atom(), atom -> new TreeMap<>())
          .merge(shell.angularMomentum(), 1, Integer::sum);
    }
    Set<String> kinds = new LinkedHashSet<>();
    shellsOf.forEach(
        (atom, counts) -> {
          StringBuilder size = new StringBuilder("[");
          counts.forEach((l, count) -> size.append(count).append("spdfghikl".charAt(l)));
          kinds.add(size + "] on " + Elements.symbol(atoms.get(atom).atomicNumber()));
        });
    return Words.and(List.copyOf(kinds));
  }

  private String hamiltonian() {
    List<String> terms = job.dataset().molecule().terms().stream().map(this::inWords).toList();
    return terms.isEmpty() ? "" : " The Hamiltonian included " + Words.and(terms) + ".";
  }

  private String inWords(HamiltonianTerm term) {
    String name = null;
    if (term == Unmodelled.SOLVENT && names().solventModel() != null) {
      name = names().solventModel() + (names().solvent() == null ? "" : ", " + names().solvent());
    } else if (term instanceof HamiltonianTerm.CorePotentials
        || term == Unmodelled.CORE_POTENTIALS) {
      name = names().corePotentials();
    } else if (term == Unmodelled.RELATIVITY) {
      name = names().relativity();
    }
    return term.description() + (name == null ? "" : " (" + name + ")");
  }

  /** The sentences on the CI of a state. Two CIs that differ only in spin share them. */
  private static String wavefunction(Row row) {
    ActiveSpace space = Summary.space(row);
    Map<Integer, Double> weights = Summary.state(row).dataset().list().averaged();
    return " The "
        + Captions.method(row)
        + " wavefunctions had "
        + Words.counted(space.electrons(), "electron")
        + " in "
        + Words.counted(space.orbitals(), Summary.isSingles(row) ? "orbital" : "active orbital")
        + (space.core() == 0
            ? ""
            : ", above " + Words.counted(space.core(), "doubly occupied orbital"))
        + "."
        + (weights.isEmpty() ? "" : " The orbitals were optimised for " + average(weights) + ".");
  }

  private static String average(Map<Integer, Double> weights) {
    String numbers =
        Words.and(List.of(Captions.ranges(List.copyOf(weights.keySet())).split(", ", -1)));
    List<String> shares = weights.values().stream().map(weight -> Cell.digits(weight, 3)).toList();
    String how =
        Set.copyOf(shares).size() == 1 ? "equal weights" : "the weights " + Words.and(shares);
    return shares.size() == 1
        ? "state " + numbers
        : "the average of states " + numbers + ", with " + how;
  }
}
