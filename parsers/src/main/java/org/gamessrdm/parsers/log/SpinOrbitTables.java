package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.log.SpinOrbit.Coupling;
import org.gamessrdm.model.log.SpinOrbit.Level;
import org.gamessrdm.model.log.SpinOrbit.Share;
import org.gamessrdm.model.log.SpinOrbit.Term;

/**
 * Reads the spin-orbit results of a TRANSITN run. For each Hamiltonian it prints the weights in the
 * spin-mixed states, their energies, and the coupling constants, in this order.
 */
final class SpinOrbitTables {
  private static final double LEAST_WEIGHT = 0.01;
  private static final int MOST_LINES = 100_000;

  /** GAMESS names a spin-free state by 1000 times its CI's number, plus its own. */
  private static final int STATES_PER_CI = 1000;

  /** A row of constants, such as {@code 2 ( 1) | 4 ( 2) | 6- 8 | 1 | 2644.61|}, without blanks. */
  private static final Pattern COUPLING =
      Pattern.compile(
          "(N)[(](N)[)][|](N)[(](N)[)][|](N)(?:-(N))?[|](N)(?:-(N))?[|](N[.]N)([|].*)?"
              .replace("N", "\\d{1,6}"));

  private final LogCursor line;
  private final Map<String, SpinOrbit> byMethod = new LinkedHashMap<>();

  /** IROOTS: how many states of each CI are mixed. */
  private int[] roots = new int[0];

  /** The weights that were printed last, by spin-mixed state, and await their energies. */
  private final Map<Integer, List<Share>> shares = new HashMap<>();

  SpinOrbitTables(LogCursor line) {
    this.line = line;
    line.on(() -> roots = line.countsGoingOn(), "IROOTS=");
    line.on(this::readWeights, "STATE %: RELATIVE E=");
    for (String method : List.of("CI", "CASCI", "MCQDPT")) {
      line.on(() -> readEnergies(method), "SPIN-MIXED " + method + " STATES (CM-1");
      line.on(() -> readCouplings(method), "NON-ZERO " + method + " SPIN-ORBIT COUPLING CONSTANTS");
    }
  }

  /** What was read, given the job's blocks. */
  List<SpinOrbit> results(List<CiBlock> blocks) {
    List<Integer> numbers = blocksOfCis(blocks);
    return byMethod.values().stream()
        .map(read -> new SpinOrbit(read.method(), numbers, read.levels(), read.couplings()))
        .toList();
  }

  /**
   * MCQDPT goes through the CIs twice, and may print each twice in a row. The last print counts.
   */
  private List<Integer> blocksOfCis(List<CiBlock> blocks) {
    List<CiBlock> cis = new ArrayList<>();
    for (CiBlock block : blocks) {
      if (block.kind() == EnergyKind.VARIATIONAL) {
        if (!cis.isEmpty() && repeats(cis.get(cis.size() - 1), block)) {
          cis.remove(cis.size() - 1);
        }
        cis.add(block);
      }
    }
    int first = cis.size() - roots.length;
    boolean whole =
        roots.length > 0
            && first >= 0
            && first % roots.length == 0
            && IntStream.range(0, roots.length)
                .allMatch(ci -> cis.get(first + ci).state(roots[ci]).isPresent());
    return whole ? cis.stream().skip(first).map(CiBlock::number).toList() : List.of();
  }

  private static boolean repeats(CiBlock earlier, CiBlock later) {
    return earlier.setup().equals(later.setup())
        && Math.abs(earlier.states().get(0).energy() - later.states().get(0).energy())
            < GamessLog.SAME_ENERGY;
  }

  /**
   * The line ends with the largest weight and its state. Under it stand the total, and then the
   * weights of all the spin-free states, some at a time under their places in the run.
   */
  private void readWeights() {
    int mixed = StateHeading.number(line);
    double[] heading = line.numbers();
    List<Double> weights = new ArrayList<>();
    boolean underPlaces = false;
    while (weights.size() < MOST_LINES && line.advanceIf(() -> line.consistsOf("0123456789."))) {
      if (underPlaces) {
        Arrays.stream(line.numbers()).forEach(weights::add);
      }
      underPlaces = !line.contains(".");
    }
    List<Share> all = new ArrayList<>();
    if (weights.size() == Arrays.stream(roots).sum()
        && Arrays.stream(roots).allMatch(n -> n >= 0)) {
      for (int ci = 0; ci < roots.length; ci++) {
        for (int state = 1; state <= roots[ci]; state++) {
          all.add(new Share(ci + 1, state, weights.get(all.size())));
        }
      }
    } else if (heading.length >= 2) {
      // ETOL has left out some states, so that the places say nothing.
      int name = (int) heading[heading.length - 1];
      all.add(new Share(name / STATES_PER_CI, name % STATES_PER_CI, heading[heading.length - 2]));
    }
    all.removeIf(share -> share.weight() < LEAST_WEIGHT);
    all.sort(Comparator.comparingDouble(share -> -share.weight()));
    shares.put(mixed, List.copyOf(all));
  }

  /** The list is printed a second time with each state's name, which adds nothing. */
  private void readEnergies(String method) {
    List<Double> energies = new ArrayList<>();
    boolean sound = true;
    while (energies.size() < MOST_LINES
        && line.advanceIf(() -> line.consistsOf("0123456789.-*") && line.contains("."))) {
      double[] numbers = line.numbers();
      sound &= numbers.length == line.words().size();
      Arrays.stream(numbers).forEach(energies::add);
    }
    if (sound
        && line.terminated()
        && !energies.isEmpty()
        && (shares.isEmpty() || shares.size() == energies.size())) {
      double lowest = Collections.min(energies);
      List<Level> levels = new ArrayList<>();
      for (double energy : energies) {
        double wavenumber = Math.rint(1e3 * (energy - lowest)) / 1e3;
        levels.add(new Level(wavenumber, shares.getOrDefault(levels.size() + 1, List.of())));
      }
      byMethod.put(method, new SpinOrbit(method, List.of(), List.copyOf(levels), List.of()));
    }
    shares.clear();
  }

  private void readCouplings(String method) {
    List<Coupling> couplings = new ArrayList<>();
    while (line.advanceIf(() -> line.contains("|") || line.startsWith("---"))) {
      Matcher row = COUPLING.matcher(line.stripped().replace(" ", ""));
      if (row.matches()) {
        couplings.add(
            new Coupling(term(row, 1, 5), term(row, 3, 7), Double.parseDouble(row.group(9))));
      }
    }
    byMethod.computeIfPresent(
        method,
        (key, read) -> new SpinOrbit(method, List.of(), read.levels(), List.copyOf(couplings)));
  }

  /** From the groups of a row that hold the multiplicity and the CI, and the range of states. */
  private static Term term(Matcher row, int spinGroup, int rangeGroup) {
    String last = Objects.requireNonNullElse(row.group(rangeGroup + 1), row.group(rangeGroup));
    return new Term(
        Integer.parseInt(row.group(spinGroup + 1)),
        Integer.parseInt(row.group(spinGroup)),
        Integer.parseInt(row.group(rangeGroup)),
        Integer.parseInt(last));
  }
}
