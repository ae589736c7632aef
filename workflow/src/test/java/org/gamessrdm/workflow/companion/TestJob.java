package org.gamessrdm.workflow.companion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.recovery.CandidateSource;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** A log with its companions, read as the workflow reads it. */
record TestJob(GamessLog log, CiBlock block, ScratchData data, List<String> warnings) {
  static TestJob of(Path file, @Nullable Path integrals) {
    GamessLog log;
    try (InputStream in = Files.newInputStream(file)) {
      log = LogReader.read(in, file.toString(), Retention.DEFAULT_BLOCK);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    CiBlock block = log.blocks().get(Objects.requireNonNull(log.defaultBlock()) - 1);
    List<String> warnings = new ArrayList<>();
    return new TestJob(
        log,
        block,
        new ScratchData(
            log,
            block,
            file,
            Companions.find(file, List.of()),
            integrals,
            new Workers(2),
            warnings::add),
        warnings);
  }

  /** Copies some files of a real job, and gives the place of its log. */
  static Path copy(Path folder, String job, String... extensions) throws IOException {
    for (String extension : extensions) {
      Files.write(
          folder.resolve("job." + extension),
          Files.readAllBytes(RealFiles.data(job + "." + extension)));
    }
    return Files.write(folder.resolve("job.log"), Files.readAllBytes(RealFiles.data(job + ".log")));
  }

  List<CandidateSource.Plan> plans() {
    return data.integrals(block.setup().space());
  }

  List<Candidate> loaded() {
    List<Candidate> all = new ArrayList<>();
    for (CandidateSource.Plan plan : plans()) {
      try {
        plan.maker().get().ifPresent(all::add);
      } catch (Obstacle obstacle) {
        throw new AssertionError(obstacle);
      }
    }
    return all;
  }

  Optional<Wavefunction> vector() {
    return data.fullVector(block.states().get(0));
  }
}
