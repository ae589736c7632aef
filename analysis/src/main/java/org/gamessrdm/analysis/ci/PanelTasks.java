package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  /** The most rows of one lane that a task adds to. All their sums are held at once. */
  private static final int MOST_ROWS = 2 * SigmaKernels.SIDE;

  /**
   * One panel in each lane, to which a task adds.
   *
   * @param cuts of the lists from each source
   */
  record Target(Panel[] panels, Cuts[] cuts) {
    Panel first() {
      return panels[0];
    }

    ExcitationLists lists(int source) {
      return cuts[source].lists();
    }
  }

  /**
   * All that some strings K, one in each lane, add to some of their panels.
   *
   * @param sources by panel of K, and then by lane
   * @param half the excitations whose L has a lower number count fully, and those at it by half
   */
  record Task(Panel[][] sources, List<Target> targets, int half) {
    /** The α strings whose rows it adds to. */
    int[] rows() {
      int[] rows = new int[rowsEach() * sources[0].length];
      int count = 0;
      for (Target target : targets) {
        for (Panel panel : target.panels) {
          System.arraycopy(panel.strings(), 0, rows, count, panel.size());
          count += panel.size();
        }
      }
      return rows;
    }

    private int rowsEach() {
      int rows = 0;
      for (Target target : targets) {
        rows += target.first().size();
      }
      return rows;
    }
  }

  /** A panel of a bundle, by the places of its string K in the bundle and of itself in that K. */
  private record Place(int string, int panel) {}

  private final Patterns patterns;
  private final int lanes;
  private final ExcitationLists.Finder finder;
  private final Map<Long, Cuts> known = new LinkedHashMap<>();
  private final List<Task> tasks = new ArrayList<>();
  private final int numbers;

  /**
   * With {@code halved}, strings are numbered by their bundle. Only the terms with L &lt; K are
   * kept, and half of those with the same number. For a vector that has the symmetry of a {@link
   * AlphaBetaSymmetry}, the others are their mirror image.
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
    Map<List<Integer>, List<List<Panel>>> open = new LinkedHashMap<>();
    for (List<Panel> string : strings) {
      List<Integer> shapes = new ArrayList<>();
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

  /**
   * Where a K has several panels of one shape, they fill the lanes that its bundle leaves free.
   * Targets that have the same K in each lane share a task, which lays out their sources once.
   */
  private void add(List<List<Panel>> bundle, int half) {
    Map<Integer, List<Place>> byShape = new LinkedHashMap<>();
    for (int panel = 0; panel < bundle.get(0).size(); panel++) {
      List<Place> alike =
          byShape.computeIfAbsent(bundle.get(0).get(panel).shape(), shape -> new ArrayList<>());
      for (int string = 0; string < bundle.size(); string++) {
        alike.add(new Place(string, panel));
      }
    }
    Map<List<Integer>, Task> open = new HashMap<>();
    for (List<Place> alike : byShape.values()) {
      for (int from = 0; from < alike.size(); from += lanes) {
        List<Integer> strings = new ArrayList<>();
        Panel[] panels = new Panel[Math.min(lanes, alike.size() - from)];
        for (Place place : alike.subList(from, from + panels.length)) {
          panels[strings.size()] = bundle.get(place.string).get(place.panel);
          strings.add(place.string);
        }
        Task task = open.get(strings);
        if (task == null || task.rowsEach() + panels[0].size() > MOST_ROWS) {
          task = new Task(sources(bundle, strings), new ArrayList<>(), half);
          open.put(strings, task);
          tasks.add(task);
        }
        Cuts[] cuts = new Cuts[task.sources.length];
        for (int n = 0; n < cuts.length; n++) {
          cuts[n] = between(task.sources[n][0].pattern(), panels[0].pattern());
        }
        task.targets.add(new Target(panels, cuts));
      }
    }
  }

  private static Panel[][] sources(List<List<Panel>> bundle, List<Integer> strings) {
    Panel[][] sources = new Panel[bundle.get(0).size()][strings.size()];
    for (int n = 0; n < sources.length; n++) {
      for (int lane = 0; lane < strings.size(); lane++) {
        sources[n][lane] = bundle.get(strings.get(lane)).get(n);
      }
    }
    return sources;
  }

  private Cuts between(int from, int to) {
    return known.computeIfAbsent(
        (long) from * patterns.size() + to,
        key -> new Cuts(finder.between(patterns.betas().get(from), patterns.betas().get(to))));
  }
}
