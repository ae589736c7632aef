package org.gamessrdm.api;

/** Hears from a step while it runs, as a terminal does. Any thread may call it. */
public interface Listener {
  /** Something that the command prints on standard error. */
  default void warn(String text) {}

  /** A paragraph on the work, such as how a file was read or how long a search will take. */
  default void remark(String text) {}

  /** A part of the work is done to {@code fraction}, from 0 to 1. */
  default void progress(String part, double fraction) {}
}
