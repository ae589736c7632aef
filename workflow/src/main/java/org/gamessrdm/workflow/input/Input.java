package org.gamessrdm.workflow.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.text.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * A file or a dataset folder, or standard input.
 *
 * @param name as the user gave it, for messages
 * @param label its name in results, which people pass on: it has no folder above what was named
 */
public record Input(String name, @Nullable Path path, String label) {
  /** Standard input, for what opens files by name. */
  public static final Path STANDARD_FILE = Path.of("/dev/stdin");

  private static final Input STANDARD = new Input("<stdin>", null);

  private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[A-Za-z][A-Za-z0-9]*$");

  /** An input that was named itself. A relative path is its own label. */
  public Input(String name, @Nullable Path path) {
    this(name, path, path != null && path.isAbsolute() ? lastName(path) : name);
  }

  private static String lastName(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /** The input that a command-line argument names; {@code -} is standard input. */
  public static Input of(Path path) {
    return path.toString().equals("-") ? STANDARD : new Input(path.toString(), path);
  }

  /** A message about this input or the files beside it, without the folders above its label. */
  public String forResults(String message) {
    String above = name.endsWith(label) ? name.substring(0, name.length() - label.length()) : "";
    return above.length() > 1 ? message.replace(above, "") : message.replace(name, label);
  }

  /** The name without its folders. */
  public String fileName() {
    return path == null ? name : lastName(path);
  }

  /** {@code JOB} of {@code JOB.log.gz}. */
  public String stem() {
    if (path != null && Files.isDirectory(path)) {
      return fileName();
    }
    return EXTENSION.matcher(FileNames.uncompressed(fileName())).replaceFirst("");
  }

  public boolean isFile() {
    return path != null && Files.isRegularFile(path);
  }

  /** Whether it is standard input, a pipe or the like. */
  public boolean isStream() {
    return path == null || (Files.exists(path) && !isFile() && !Files.isDirectory(path));
  }

  public boolean isNpz() {
    return isFile() && FileKind.isNpz(requireNonNull(path));
  }

  /** What the file is, by its content. A pipe is taken for a log. */
  public FileKind kind() {
    return isFile() ? FileKind.of(requireNonNull(path)) : FileKind.LOG;
  }

  /** This file as the origin of a result, for a file that is no log. */
  public Source source() throws IOException {
    try (DigestInputStream in = digested()) {
      return new Source(fileName(), sha256(in), "", null, null);
    }
  }

  /** Opens the bytes so that {@link #sha256} can be had after they are read. */
  DigestInputStream digested() {
    try {
      return new DigestInputStream(open(), MessageDigest.getInstance("SHA-256"));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Reads the rest of the stream, and gives the checksum of all of it. */
  static String sha256(DigestInputStream in) throws IOException {
    in.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(in.getMessageDigest().digest());
  }

  /** The bytes as they are kept. */
  public InputStream open() {
    try {
      return path == null ? CloseShieldInputStream.wrap(System.in) : Files.newInputStream(path);
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }
}
