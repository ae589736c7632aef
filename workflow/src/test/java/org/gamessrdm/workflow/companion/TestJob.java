package org.gamessrdm.workflow.companion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** A log with its companions, read as the workflow reads it. */
record TestJob(GamessLog log, CiBlock block, ScratchData data, List<String> warnings) {
  static TestJob of(Path file, @Nullable Path integrals) {
    LogFile log;
    try {
      log = LogFile.read(Input.of(file), null, ofTheLog -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> warnings = new ArrayList<>();
    Context context = new Context(new Workers(2), Progress.NONE, warnings::add).warningOnce();
    ScratchData data = new ScratchData(log, Companions.find(file, List.of()), integrals, context);
    return new TestJob(log.log(), log.block(), data, warnings);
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

  List<Candidate.Plan> plans() {
    return data.integrals(block.setup().space());
  }

  List<Candidate> loaded() {
    return plans().stream().map(plan -> plan.maker().get()).filter(Objects::nonNull).toList();
  }

  Optional<Wavefunction> vector() {
    return data.fullVector(block.states().get(0));
  }
}
