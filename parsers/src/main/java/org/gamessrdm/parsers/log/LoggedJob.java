package org.gamessrdm.parsers.log;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.log.Nuclei.Site;

/** One run of the program, from its banner on. A file to which reruns were appended has several. */
final class LoggedJob {
  private final LogCursor line;
  private final BlockList blocks;
  private final String program;
  private final JobOptions options;
  private final Damage damage;
  private final List<TableLayout> layouts;
  private final Ending ending;
  private final Nuclei nuclei;
  private final BasisListing basis;
  private final SpinOrbitTables spinOrbit;
  private final int firstBlock;
  private int endBlock;
  private boolean solvated;
  private boolean begun;
  private boolean followed;

  /** Starts at the cursor's line, which is a banner. */
  LoggedJob(LogCursor line, BlockList blocks, Retention retention) {
    this.line = line;
    this.blocks = blocks;
    line.clearCues();
    firstBlock = blocks.nextNumber();
    program = Banner.program(line);
    begun = Banner.isStart(line);
    boolean keep = !retention.equals(Retention.NONE);
    damage = new Damage(line, blocks);
    options = new JobOptions(line);
    ending = new Ending(line);
    nuclei = new Nuclei(line, options);
    basis = new BasisListing(line, nuclei, damage);
    spinOrbit = new SpinOrbitTables(line);
    CiContext context = new CiContext(line, options, nuclei, blocks, damage);
    PrintedProperties properties = new PrintedProperties(line, context);
    // Each of these readers lives on in the cues that it sets.
    new PerturbedEnergies(line, context);
    new PropertySection(line, properties);
    new OrbitalTables(line, nuclei, basis, properties, keep);
    new DeterminantHeaders(line, context);
    new GugaHeaders(line, context, keep);
    new NakanoHeaders(line, context);
    layouts =
        List.of(
            new StringLayout(line, damage),
            new CsfLayout(line),
            new GmcciLayout(line),
            new CisLayout(line, context, properties),
            new CisSpinFlipLayout(line, context));
    new BlockReader(line, context, layouts, properties::open);
    line.on(this::turnOnSolvent, "DONE GENERATING CAVITY", "PCM SOLVATION MODEL:");
    line.on(Cues.Role.BREAK, this::readBanner, Banner.PHRASES.toArray(new String[0]));
  }

  /** Reads to the job's end. True if that is the banner of another. */
  boolean read() {
    while (!followed && line.next()) {
      Cues.Cue cue = line.cue();
      if (cue != null) {
        damage.passCue();
        cue.action().run();
      } else if (line.startsWithDigit() && isRow()) {
        damage.strayRow();
      }
    }
    if (ending.isNormal()) {
      damage.requireTable();
    }
    damage.finish();
    if (!nuclei.chargesAreKnown()) {
      line.warn(
          line.number(),
          "the geometry is left out: the log does not say which electrons the core potentials"
              + " replace on each atom");
    }
    ending.warnIfUnfinished(followed ? line.number() - 1 : line.number());
    endBlock = blocks.nextNumber();
    return followed;
  }

  /** The log as this job sees it; {@code last} is the file's last job. */
  GamessLog result(LoggedJob last) {
    Site site = blocks.chosenSite();
    Basis shells = basis.basis();
    return new GamessLog(
        program,
        options.title(),
        blocks.list(),
        blocks.defaultNumber(),
        line.warnings(),
        last.ending.isNormal(),
        options.processes(),
        blocks.defaultNumber() == null ? options.whyNoCi(ending) : null,
        nuclei.chargesAreKnown() ? nuclei.last() : null,
        shells == null ? null : new Basis(shells.shells(), options.dropped(shells)),
        Stream.concat(
                options.echoedOrbitals().stream(),
                (site == null ? nuclei.site() : site).orbitals.stream())
            .toList(),
        options.extraTerms(),
        options.pointGroup(),
        options.symmetryUsed(),
        options.printsIntegrals(),
        options.isTransitionRun()
            ? IntStream.range(firstBlock, endBlock).boxed().toList()
            : List.of(),
        options.names(shells, nuclei.last()),
        spinOrbit.results(
            blocks.list().stream()
                .filter(b -> b.number() >= firstBlock && b.number() < endBlock)
                .toList()));
  }

  private boolean isRow() {
    for (int i = 0; i < layouts.size(); i++) {
      if (layouts.get(i).isRow()) {
        return true;
      }
    }
    return false;
  }

  /** PCM may converge the molecule once without the solvent, before it builds the cavity. */
  private void turnOnSolvent() {
    if (!solvated && blocks.nextNumber() > firstBlock) {
      Note note =
          Note.of(NoteCode.GAS_PHASE, "this block is from before the solvent was turned on");
      blocks.amend(firstBlock, block -> block.without(Unmodelled.SOLVENT).with(note));
      nuclei.startAnew();
    }
    solvated = true;
  }

  private void readBanner() {
    boolean start = Banner.isStart(line);
    followed = (start ? begun : line.startsWith("*") && (begun || nuclei.last() != null));
    begun |= start;
  }
}
