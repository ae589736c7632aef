package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/**
 * Cuts the αβ work into tasks. Strings K whose panels have the same shapes need the same β
 * excitations, so they are bundled, one to each lane of the processor's vectors. However few rows
 * symmetry leaves in a panel, the vectors are then full.
 */
final class PanelTasks {
  /**
   * All that some strings K add to one panel each.
   *
   * @param targets by lane
   * @param sources by panel of K, and then by lane
   * @param cuts of the lists from each source to the target
   * @param half the excitations whose L has a lower number count fully, and those at it by half
   */
  record Task(Panel[] targets, Panel[][] sources, Cuts[] cuts, int half) {
    ExcitationLists lists(int source) {
      return cuts[source].lists();
    }

    /** The α strings whose rows it adds to. */
    int[] rows() {
      int size = targets[0].size();
      int[] rows = new int[targets.length * size];
      for (int lane = 0; lane < targets.length; lane++) {
        System.arraycopy(targets[lane].strings(), 0, rows, lane * size, size);
      }
      return rows;
    }
  }

  /** One panel of a string K, among all that it has. */
  private record Target(Panel panel, List<Panel> sources) {}

  private final Patterns patterns;
  private final int lanes;
  private final ExcitationLists.Finder finder;
  private final Map<Long, Cuts> known = new LinkedHashMap<>();
  private final List<Task> tasks = new ArrayList<>();
  private final int numbers;

  /**
   * With {@code halved}, strings are numbered by their bundle. Only the terms with L &lt; K are
   * kept, and half of those with the same number. For a vector that has the symmetry of a {@link
   * SpinFlip}, the others are their mirror image.
   */
  PanelTasks(CiVector determinants, Patterns patterns, int lanes, boolean halved) {
    this.patterns = patterns;
    this.lanes = lanes;
    StringTable alpha = determinants.alpha();
    finder =
        new ExcitationLists.Finder(
            determinants.beta(), IntStream.range(0, alpha.orbitals()).toArray());
    Annihilations annihilations = new Annihilations(alpha, 1);
    for (int[] rows : patterns.alphas()) {
      for (int a : rows) {
        annihilations.add(a, a);
      }
    }
    annihilations.group();
    List<List<Panel>> strings = new ArrayList<>();
    for (int g = 0; g < annihilations.groups(); g++) {
      strings.add(Panel.of(annihilations, g, patterns, determinants.rowStart()));
    }
    if (halved) {
      // Neighbours in the order of the table share β strings, which then stay in the cache.
      strings.sort(Comparator.comparingInt(this::number));
    }
    List<List<List<Panel>>> bundles = bundles(strings);
    if (halved) {
      int[] bundleOf = new int[finder.numbers()];
      for (int b = 0; b < bundles.size(); b++) {
        for (List<Panel> string : bundles.get(b)) {
          bundleOf[number(string)] = b;
        }
      }
      finder.renumber(bundleOf);
    }
    numbers = halved ? bundles.size() : finder.numbers();
    for (int b = 0; b < bundles.size(); b++) {
      add(bundles.get(b), halved ? b : numbers);
    }
  }

  List<Task> tasks() {
    return tasks;
  }

  /** The strings L have the numbers below this. */
  int numbers() {
    return numbers;
  }

  /**
   * The pairs triangle(j,l) that β electrons move between. Those of one symmetry are needed
   * together, so they come together.
   */
  int[] orbitalPairs() {
    return known.values().stream()
        .map(Cuts::lists)
        .sorted(Comparator.comparingInt(lists -> -lists.orbitalPairs().length))
        .flatMapToInt(lists -> Arrays.stream(lists.orbitalPairs()))
        .distinct()
        .toArray();
  }

  /** The number that K has as a β string L. */
  private int number(List<Panel> string) {
    return finder.numberWithout(string.get(0).strings()[0], string.get(0).orbitals()[0]);
  }

  private List<List<List<Panel>>> bundles(List<List<Panel>> strings) {
    List<List<List<Panel>>> bundles = new ArrayList<>();
    Map<List<Panel.Shape>, List<List<Panel>>> open = new LinkedHashMap<>();
    for (List<Panel> string : strings) {
      List<Panel.Shape> shapes = new ArrayList<>();
      string.forEach(panel -> shapes.add(panel.shape()));
      List<List<Panel>> bundle = open.get(shapes);
      if (bundle == null || bundle.size() == lanes) {
        bundle = new ArrayList<>();
        open.put(shapes, bundle);
        bundles.add(bundle);
      }
      bundle.add(string);
    }
    return bundles;
  }

  /** Where a K has several panels of one shape, they fill the lanes that its bundle leaves free. */
  private void add(List<List<Panel>> bundle, int half) {
    Map<Panel.Shape, List<Target>> byShape = new TreeMap<>();
    for (List<Panel> string : bundle) {
      for (Panel panel : string) {
        byShape
            .computeIfAbsent(panel.shape(), shape -> new ArrayList<>())
            .add(new Target(panel, string));
      }
    }
    for (List<Target> alike : byShape.values()) {
      for (int from = 0; from < alike.size(); from += lanes) {
        tasks.add(task(alike.subList(from, Math.min(alike.size(), from + lanes)), half));
      }
    }
  }

  private Task task(List<Target> alike, int half) {
    Panel[] targets = new Panel[alike.size()];
    Panel[][] sources = new Panel[alike.get(0).sources.size()][targets.length];
    for (int lane = 0; lane < targets.length; lane++) {
      targets[lane] = alike.get(lane).panel;
      for (int n = 0; n < sources.length; n++) {
        sources[n][lane] = alike.get(lane).sources.get(n);
      }
    }
    Cuts[] cuts = new Cuts[sources.length];
    for (int n = 0; n < cuts.length; n++) {
      cuts[n] = between(sources[n][0].pattern(), targets[0].pattern());
    }
    return new Task(targets, sources, cuts, half);
  }

  private Cuts between(int from, int to) {
    return known.computeIfAbsent(
        (long) from * patterns.size() + to,
        key -> new Cuts(finder.between(patterns.betas().get(from), patterns.betas().get(to))));
  }
}
