package org.gamessrdm.parsers.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.text.Inputs;

/** Reads a GAMESS or Firefly log in one pass. */
public final class LogReader {
  private LogReader() {}

  /**
   * Reads the stream, plain or compressed, to its end, and leaves it open. If the file holds
   * several jobs, the molecule and the options are those of the retained block's, or the default
   * block's.
   *
   * @param name the file's name, for messages
   * @throws InputException if this is no log, or a CI table is damaged
   * @throws TooLargeException if what is to be retained does not fit in the heap
   */
  public static GamessLog read(InputStream in, String name, Retention retention) {
    return read(in, name, retention, new BlockList(retention, null));
  }

  /**
   * Reads a log in constant memory. It keeps no vectors, and hands over each block as it is found
   * instead of listing it in the result.
   */
  public static GamessLog scan(InputStream in, String name, Consumer<CiBlock> listener) {
    return read(in, name, Retention.NONE, new BlockList(Retention.NONE, listener));
  }

  private static GamessLog read(
      InputStream in, String name, Retention retention, BlockList blocks) {
    LogCursor line = new LogCursor(in, name);
    Banner.require(line);

    LoggedJob owner = null;
    LoggedJob job;
    boolean more;
    int jobs = 0;
    do {
      if (++jobs == 2) {
        line.warn(
            line.number(), "another job starts here; the blocks of all jobs are numbered together");
      }
      int chosen = blocks.chosenNumber();
      job = new LoggedJob(line, blocks, retention);
      more = job.read();
      owner = blocks.chosenNumber() == chosen ? owner : job;
    } while (more);
    blocks.flush();
    try {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
    return (owner == null ? job : owner).result(job);
  }
}
