package org.gamessrdm.converters.npz;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;
import org.gamessrdm.model.InputException;

/** An npz archive, as {@code numpy.savez} and {@code savez_compressed} write it. */
public final class NpzFile implements Closeable {
  static final String SUFFIX = ".npy";

  private final String name;
  private final ZipFile zip;

  private NpzFile(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  /** Opens an archive; no array is read yet. */
  public static NpzFile open(Path file) throws IOException {
    try {
      return new NpzFile(file.toString(), new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
    } catch (ZipException | EOFException damaged) {
      throw new InputException(
          file.toString(),
          "expected a whole npz archive, found one that is cut short or damaged, or another kind of"
              + " file; copy or save it again");
    }
  }

  /** The names of the arrays, in the archive's order. */
  public List<String> keys() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(entry -> entry.endsWith(SUFFIX))
        .map(entry -> entry.substring(0, entry.length() - SUFFIX.length()))
        .toList();
  }

  public boolean has(String key) {
    return zip.getEntry(key + SUFFIX) != null;
  }

  /** An array that must be there. Its data can be read while this archive is open. */
  public NpyArray array(String key) {
    ZipEntry entry = zip.getEntry(key + SUFFIX);
    if (entry == null) {
      throw error(
          String.format(
              "expected the array '%1$s', found only %2$s; name it when saving, as in"
                  + " numpy.savez(file, %1$s=...)",
              key, keys()));
    }
    return new NpyArray(name + ": array '" + key + "'", () -> checked(entry), entry);
  }

  /** An array that need not be there. */
  public Optional<NpyArray> find(String key) {
    return has(key) ? Optional.of(array(key)) : Optional.empty();
  }

  /** A fault of the whole archive, unless a wrong checksum explains it. */
  public InputException error(String problem) {
    return zip.stream().allMatch(entry -> NpyArray.isIntact(() -> checked(entry)))
        ? new InputException(name, problem)
        : NpyArray.damaged(name);
  }

  /** The bytes of an entry. Reading to their end fails if the checksum is wrong. */
  private InputStream checked(ZipEntry entry) throws IOException {
    return ChecksumInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .get();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
