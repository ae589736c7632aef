package org.gamessrdm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gamessrdm.api.Listener;
import org.jspecify.annotations.Nullable;

/** Results on standard output; warnings, errors and progress on standard error. */
final class Screen implements Listener, AutoCloseable {
  /** Work that ends sooner shows no bar. */
  private static final long PATIENCE_NANOS = 1_500_000_000L;

  private static final int WIDTH = 100;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final boolean piped;
  private final long start = System.nanoTime();
  private boolean quiet;
  private @Nullable StatusLine bar;

  /**
   * Writes to two streams.
   *
   * @param terminal whether {@code err} can show a progress bar
   * @param piped whether another program reads {@code out}
   */
  Screen(PrintWriter out, PrintWriter err, boolean terminal, boolean piped) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    this.piped = piped;
  }

  /** The standard streams. */
  static Screen ofProcess() {
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Screen(
        new PrintWriter(out, false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8),
        isTerminal(),
        isPipe(out));
  }

  /** A pipe, unlike a file, has no position. */
  private static boolean isPipe(FileOutputStream stream) {
    try {
      return stream.getChannel().position() < 0;
    } catch (IOException unseekable) {
      return true;
    }
  }

  /** Whether standard error is a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  /** From now on, only warnings and errors are shown. */
  synchronized void silence() {
    quiet = true;
  }

  /** Standard output, for data. */
  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Whether output could not be written. A reader that has had enough, as head has, loses none. */
  boolean hasLostOutput() {
    return out.checkError() && !piped;
  }

  /** Shows a result. */
  synchronized void say(String text) {
    if (!quiet) {
      print(out, text);
    }
  }

  /** Shows prose, unless it is empty. */
  void paragraph(String text) {
    if (!text.isEmpty()) {
      say(wrap(text));
    }
  }

  /** Breaks long lines between words, and indents what continues them. */
  static String wrap(String text) {
    StringBuilder lines = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      int column = lines.length() - lines.lastIndexOf("\n") - 1;
      lines
          .append(lines.isEmpty() ? "" : column + word.length() >= WIDTH ? "\n  " : " ")
          .append(word);
    }
    return lines.toString();
  }

  @Override
  public void remark(String text) {
    paragraph(text + "\n");
  }

  @Override
  public synchronized void warn(String text) {
    print(err, "warning: " + text);
  }

  synchronized void error(String text) {
    print(err, text);
  }

  @Override
  public synchronized void progress(String step, double fraction) {
    if (!terminal || quiet || System.nanoTime() - start < PATIENCE_NANOS) {
      return;
    }
    if (bar == null || !bar.step.equals(step)) {
      close();
      bar = new StatusLine(step, fraction, err);
    }
    bar.show(fraction);
  }

  /** Takes the progress bar away. */
  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /** A title or a file name must not steer the terminal. */
  private void print(PrintWriter stream, String text) {
    close();
    stream.println(CONTROL.matcher(text).replaceAll("?"));
    stream.flush();
  }

  /** The progress bar of one step, which leaves no trace when it is closed. */
  private static final class StatusLine {
    private static final int WIDTH = 79;
    private static final int TICKS = 100;

    private final String step;
    private final PrintWriter err;
    private final ProgressBar bar;
    private boolean closed;

    StatusLine(String step, double fraction, PrintWriter err) {
      this.step = step;
      this.err = err;
      bar =
          new ProgressBarBuilder()
              .setTaskName(step)
              .setInitialMax(TICKS)
              .startsFrom((long) (TICKS * fraction), Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }

    void show(double fraction) {
      bar.stepTo((long) (TICKS * Math.min(1, fraction)));
    }

    void close() {
      synchronized (this) {
        draw(" ".repeat(WIDTH));
        closed = true;
      }
      bar.close();
    }

    private synchronized void draw(String text) {
      if (!closed) {
        // The library counts ticks, which say no more than the percentage does.
        err.print(text.replaceFirst(" *\\d+/" + TICKS + " ", " ") + "\r");
        err.flush();
      }
    }
  }
}
