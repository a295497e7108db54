package org.troupe.scenarios.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.troupe.scenarios.BadInputException;

/** A file's bytes, unpacked as they are read if its first bytes show it to be an archive. */
public final class UnpackedFile extends BufferedInputStream {
  private static final int BUFFER = 1 << 16;
  private static final int START = 512;
  private static final int TAR_MARK_AT = 257;

  private final String start;

  private UnpackedFile(InputStream source) throws IOException {
    super(source, BUFFER);
    try {
      mark(START);
      start = new String(readNBytes(START), StandardCharsets.ISO_8859_1);
      reset();
    } catch (IOException | BadInputException e) {
      source.close();
      throw e;
    }
  }

  public static UnpackedFile open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    try {
      var bytes = new UnpackedFile(Files.newInputStream(file));
      Optional<Packing> packing = Packing.of(bytes.start);
      if (packing.isPresent()) {
        bytes = new UnpackedFile(ArchiveStream.open(file, packing.get(), bytes));
      }
      Optional<String> refusal = refusal(bytes.start);
      if (refusal.isPresent()) {
        bytes.close();
        throw new BadInputException(file + ": " + refusal.get());
      }
      return bytes;
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static Optional<String> refusal(String start) {
    if (Packing.of(start).isPresent()) {
      return Optional.of("this is an archive inside an archive; unpack the outer one");
    } else if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return Optional.of(ArchiveStream.WORKBOOK);
    } else if (start.startsWith("ustar", TAR_MARK_AT) && start.contains("\0")) {
      return Optional.of("this is a tar archive; unpack it");
    } else if (start.matches("(?s)(7z\u00bc\u00af|Rar!\u001a|\u0004\"M\u0018|\u001f\u009d).*")) {
      return Optional.of("of archives, only gzip, zstd, xz, bzip2 and zip are read; unpack it");
    }
    return Optional.empty();
  }

  /** Refuses an archive that expands without end, far sooner than a parser would get there. */
  public static void requireBounded(Path file) {
    try (UnpackedFile bytes = open(file)) {
      if (bytes.in instanceof ArchiveStream archive) {
        archive.skipWhileInDoubt();
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** The first few hundred bytes, each as a character. */
  public String start() {
    return start;
  }
}
