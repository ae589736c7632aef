package org.gamessrdm.cli;

import java.io.IOException;
import org.gamessrdm.api.Options;

/** A command: it calls the library with the options of its flags, and shows the result. */
interface Subcommand extends Flags.Group {
  ExitCode run(Options options, Screen screen) throws IOException;
}
