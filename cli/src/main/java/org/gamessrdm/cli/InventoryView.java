package org.gamessrdm.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Inventory;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Options;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} prints of one file. Blocks are shown as they are read, however many. */
final class InventoryView {

  /** A remark names so many of its blocks. */
  private static final int NAMED = 8;

  private final String file;
  private final Screen screen;
  private final Map<String, List<String>> blocksByRemark = new LinkedHashMap<>();
  private boolean started;

  private InventoryView(String file, Screen screen) {
    this.file = file;
    this.screen = screen;
  }

  /** Runs {@code inspect}. An input that cannot be used stops no other. */
  static ExitCode show(Subcommand given, Options options, Screen screen) throws IOException {
    Inventory.Csv rows = given.has("--csv") ? new Inventory.Csv(screen.out()) : null;
    ExitCode code = ExitCode.DONE;
    Map<Path, String> inputs = GamessRdm.inputs(given.paths(), options);
    for (Path input : inputs.keySet()) {
      try {
        if (screen.out().checkError()) {
          break;
        } else if (rows != null) {
          rows.add(input, requireNonNull(inputs.get(input)), options);
        } else {
          InventoryView view = new InventoryView(Inventory.nameOf(input), screen);
          view.show(GamessRdm.inspect(input, options, view::show));
          if (inputs.size() > 1) {
            screen.say("");
          }
        }
      } catch (GamessRdmException failure) {
        screen.error(String.valueOf(failure.getMessage()));
        code = ExitCode.UNUSABLE;
      }
    }
    return code;
  }

  private void show(CiBlock block) {
    StringJoiner lines = new StringJoiner("\n");
    if (!started) {
      started = true;
      lines.add(file + "\n");
      lines.add(
          row(
              "block", "line", "method", "layout", "core", "active", "alpha", "beta", "state",
              "rows", "weight", "energy", ""));
    }
    ActiveSpace space = block.setup().space();
    for (PrintedState state : block.states()) {
      lines.add(
          row(
              block.number(),
              block.line(),
              block.setup().method(),
              block.layout().label(),
              space == null ? "-" : space.core(),
              space == null ? "-" : space.orbitals(),
              space == null ? "-" : space.alpha(),
              space == null ? "-" : space.beta(),
              state.number(),
              state.rows(),
              TextTable.number("%.6f", state.weight()),
              TextTable.number("%.10f", state.energy()),
              block.kind() == EnergyKind.VARIATIONAL
                  ? ""
                  : block.kind().name().toLowerCase(Locale.ROOT)));
    }
    screen.say(lines.toString());
    Stream.concat(Stream.ofNullable(notation(block)), block.notes().stream().map(Note::text))
        .map(remark -> blocksByRemark.computeIfAbsent(remark, key -> new ArrayList<>()))
        .filter(blocks -> blocks.size() <= NAMED)
        .forEach(blocks -> blocks.add(blocks.size() == NAMED ? "..." : "" + block.number()));
  }

  /** Recovery may find a state from its energy, but only in a space that the log defines. */
  private static @Nullable String notation(CiBlock block) {
    return block.obstacle() != null
            && block.kind() == EnergyKind.VARIATIONAL
            && block.geometry() != null
            && block.setup().space() != null
            && !(block.setup().definition() instanceof CiSpace.Unknown)
        ? "The rows are not given as determinants, so analyze has a result only if it can rebuild"
            + " or infer the integrals, and solve the CI again."
        : block.obstacle();
  }

  /** Shows what is known once the blocks have been read. */
  private void show(Inventory inventory) {
    if (inventory.log() != null) {
      show(inventory.log(), inventory.companions());
    } else if (!inventory.cis().isEmpty()) {
      inventory.cis().forEach(this::show);
    } else {
      item(file, inventory.kind());
    }
  }

  private void show(GamessLog log, List<String> companions) {
    screen.say(started ? "" : file + "\n");
    item("No CI vector", requireNonNullElse(log.whyNoCi(), ""));
    item("Default block", Objects.toString(log.defaultBlock(), ""));
    blocksByRemark.forEach((remark, blocks) -> item("Block " + String.join(", ", blocks), remark));
    item("Program", log.program());
    item("Title", log.title());
    show(
        new Molecule(
            log.geometry(), log.basis(), log.extraTerms(), log.orbitalSets(), log.names()));
    item("Further terms in the Hamiltonian", HamiltonianTerm.describe(log.extraTerms()));
    item("Integrals", log.printsIntegrals() ? "printed in the log" : "");
    companions.forEach(companion -> item("Companion", companion));
    item("Companions", companions.isEmpty() ? "none found" : "");
  }

  private void show(Dataset dataset) {
    screen.say(
        ResultView.heading(file + ": dataset of " + dataset.source().file(), List.of(dataset))
            + "\n");
    new TextTable<>(dataset.states())
        .right("state", CiState::number)
        .right("determinants", state -> state.vector().size())
        .number("weight", "%.6f", CiState::weight)
        .number("energy", "%.10f", CiState::energyPrinted)
        .left("vector", state -> state.wavefunction().source())
        .show(screen);
    item("Title", dataset.title());
    show(dataset.molecule());
    item("Integrals", dataset.integrals() == null ? "none" : dataset.integrals().source());
  }

  private void show(Molecule molecule) {
    Geometry geometry = molecule.geometry();
    Basis basis = molecule.basis();
    item("Geometry", geometry == null ? "none" : Elements.formula(geometry));
    item("Basis", basis == null ? "none" : basis.functions() + " Cartesian functions");
    molecule.orbitalSets().forEach(set -> item("Orbitals", set.source()));
    item("Orbitals", molecule.orbitalSets().isEmpty() ? "none" : "");
  }

  private void item(String name, String value) {
    if (!value.isEmpty()) {
      screen.paragraph(name + ": " + value);
    }
  }

  private static String row(Object... cells) {
    return String.format(
            Locale.ROOT, "%5s %8s  %-12s %-6s %4s %6s %5s %4s %5s %9s %9s %17s  %s", cells)
        .stripTrailing();
  }
}
