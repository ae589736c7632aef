package org.gamessrdm.reports.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.picture.Picture;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Gallery;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Row;

/** The figures of a job that are made of pictures. A job without isosurfaces has none. */
public record Galleries(JobResult job, List<Row> rows, Loop loop) {
  /** More would not fit a page with their caption. */
  private static final int MOST_ROWS = 4;

  private static final String SIGNS = " Dark blue is positive, and light yellow negative.";

  /** Runs tasks 0 to {@code count - 1} on the threads that the job may use. */
  public interface Loop {
    void forEach(int count, IntConsumer task);
  }

  /** A surface to draw, and the name of its file without the folder and the ending. */
  private record Subject(String name, Isosurface surface) {}

  /** A tile before it is drawn. */
  private record Sketch(List<Text> lines, Subject... subjects) {}

  /** The active orbitals of each CI. */
  public List<Gallery> orbitals() {
    List<Gallery> galleries = new ArrayList<>();
    for (CiResult ci : job.cis()) {
      List<Sketch> sketches = new ArrayList<>();
      for (ActiveOrbital orbital : ci.orbitals()) {
        if (orbital.surface() != null) {
          String file = "orbital-" + orbital.number() + block(ci);
          sketches.add(new Sketch(label(orbital), new Subject(file, orbital.surface())));
        }
      }
      int count = sketches.size();
      String which = block(ci).isEmpty() ? "" : " of block " + ci.dataset().source().block();
      String some =
          count < ci.orbitals().size() ? " (" + count + " of " + ci.orbitals().size() + ")" : "";
      String caption =
          ("Active orbitals" + which + some)
              + " in the order of the configurations, with number, irrep, kind and occupation."
              + (whose(ci) + SIGNS);
      int across = count % 3 == 0 && count <= 9 ? 3 : count == 10 || count > 16 ? 5 : 4;
      String name = "figure-orbitals" + (galleries.isEmpty() ? "" : block(ci));
      galleries.addAll(drawn(name, caption, across, sketches));
    }
    return galleries;
  }

  /** Says which orbitals these are, and whose occupations they have. */
  private static String whose(CiResult ci) {
    int averaged = ci.dataset().list().averaged().size();
    String density = averaged > 1 ? "the state average." : "the optimised state.";
    if (ci.naturalOrbitals()) {
      return " They are the natural orbitals of " + density;
    } else if (CiMethod.isSingles(ci.dataset().method())) {
      return " They are the SCF orbitals.";
    }
    return " They are the CI's own, with the occupations of "
        + (averaged == 0 ? "its lowest level." : density);
  }

  private static List<Text> label(ActiveOrbital orbital) {
    Text name = Text.plain(Integer.toString(orbital.number()));
    if (orbital.irrep() != null) {
      name = name.and(" (").and(Notation.irrep(orbital.irrep().name())).and(")");
    }
    return List.of(
        name.and(orbital.kind().isEmpty() ? "" : " " + orbital.kind()),
        Cell.of(orbital.occupation(), 3).text());
  }

  /** The hole and the particle of the excited states. */
  public List<Gallery> excitations() {
    List<Sketch> sketches = new ArrayList<>();
    for (JobState state : job.states()) {
      Excitation excitation = state.properties().excitation();
      if (excitation == null) {
        continue;
      }
      String character = excitation.character().isEmpty() ? "" : ", " + excitation.character();
      String singles = Cell.digits(excitation.singleExcitation(), 2);
      String ofSingles = singles.equals("1.00") ? "" : " of Ω = " + singles;
      for (int at = 0; at < excitation.pictures().size(); at++) {
        Excitation.Pair pair = excitation.pictures().get(at);
        Text share = Text.plain(Cell.digits(100 * pair.share(), 0) + "%" + ofSingles);
        Subject hole = new Subject(file(state) + "-hole-" + (at + 1), pair.hole());
        Subject particle = new Subject(file(state) + "-particle-" + (at + 1), pair.particle());
        sketches.add(new Sketch(List.of(name(state).and(character), share), hole, particle));
      }
    }
    String caption =
        "Hole → particle: the leading natural transition orbitals of the lowest excited states,"
            + " with each pair's share of the squared norm Ω of the transition density matrix."
            + Captions.methods(rows)
            + SIGNS;
    return drawn("figure-excitations", caption, sketches.size() > 2 * MOST_ROWS ? 3 : 2, sketches);
  }

  /** Where the unpaired electrons of the states are. */
  public List<Gallery> unpairedDensities() {
    List<Sketch> sketches = new ArrayList<>();
    for (JobState state : job.states()) {
      AtomsAndBonds atoms = state.result().atoms();
      if (atoms != null && atoms.unpairedDensity() != null) {
        Subject density = new Subject(file(state) + "-unpaired", atoms.unpairedDensity());
        sketches.add(new Sketch(List.of(name(state)), density));
      }
    }
    String caption =
        "Density of the unpaired electrons, after Head-Gordon, in the first states that have half"
            + " an electron or more. A degenerate level has its members' mean."
            + Captions.methods(rows);
    return drawn("figure-unpaired", caption, sketches.size() > 3 ? 4 : 3, sketches);
  }

  private static Text name(JobState state) {
    return Text.plain(Captions.subject(List.of(state)) + ", ").and(Notation.term(state.term()));
  }

  private String file(JobState state) {
    return "state-" + state.number() + block(state.ci());
  }

  /** Tells apart the files of a job's CIs. */
  private String block(CiResult ci) {
    return job.cis().size() > 1 ? "-block-" + ci.dataset().source().block() : "";
  }

  /** Draws all at one scale, in as many figures as it takes. */
  private List<Gallery> drawn(String name, String caption, int across, List<Sketch> sketches) {
    List<Isosurface> surfaces =
        sketches.stream().flatMap(one -> Stream.of(one.subjects())).map(Subject::surface).toList();
    List<Supplier<byte[]>> tasks = Picture.series(surfaces);
    byte[][] pngs = new byte[tasks.size()][];
    loop.forEach(pngs.length, at -> pngs[at] = tasks.get(at).get());
    double usual = surfaces.stream().mapToDouble(Isosurface::isovalue).max().orElse(0);
    List<Gallery.Tile> tiles = new ArrayList<>();
    int next = 0;
    for (Sketch sketch : sketches) {
      List<Gallery.Image> images = new ArrayList<>();
      StringJoiner isovalues = new StringJoiner(", ", " [", "]");
      for (Subject subject : sketch.subjects()) {
        images.add(new Gallery.Image("pictures/" + subject.name() + ".png", pngs[next++]));
        isovalues.add(Canvas.digits(subject.surface().isovalue()));
      }
      List<Text> lines = new ArrayList<>(sketch.lines());
      if (Stream.of(sketch.subjects()).anyMatch(subject -> subject.surface().isovalue() < usual)) {
        lines.add(lines.remove(lines.size() - 1).and(isovalues.toString()));
      }
      tiles.add(new Gallery.Tile(images, lines));
    }
    boolean diffuse = surfaces.stream().anyMatch(surface -> surface.isovalue() < usual);
    String key =
        (" The isovalue is " + Canvas.digits(usual) + " a.u.")
            + (diffuse ? " or that in brackets, and diffuse orbitals are drawn smaller." : "");
    List<Gallery> galleries = new ArrayList<>();
    for (int first = 0; first < tiles.size(); first += MOST_ROWS * across) {
      String own = first == 0 ? name : name + "-" + (galleries.size() + 1);
      Text words = Text.plain(first == 0 ? caption + key : "The figure before, continued.");
      int end = Math.min(tiles.size(), first + MOST_ROWS * across);
      galleries.add(new Gallery(own, words, across, tiles.subList(first, end)));
    }
    return galleries;
  }
}
