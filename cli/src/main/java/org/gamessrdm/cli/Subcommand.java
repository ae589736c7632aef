package org.gamessrdm.cli;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.api.Options;

/** A command: it calls the library with the options of its flags, and shows the result. */
interface Subcommand {
  /** Its flags that set options of the library, in the groups and the order of its help. */
  List<List<Flag>> flags();

  ExitCode run(Options options, Screen screen) throws IOException;
}
