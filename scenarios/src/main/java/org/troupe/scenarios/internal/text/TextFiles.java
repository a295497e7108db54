package org.troupe.scenarios.internal.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.troupe.scenarios.BadInputException;

/** The one way into users' text files, however they were compressed, encoded or ended. */
public final class TextFiles {
  /** The most characters of a file that is read whole. */
  public static final int MAX_WHOLE = 4_000_000;

  private TextFiles() {}

  /** A small file's text, with every line ending turned into a line feed. */
  public static String readString(Path file) {
    try (TextReader text = open(file, MAX_WHOLE)) {
      var whole = new StringWriter();
      text.transferTo(whole);
      return whole.toString();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Opens a file that may unpack to at most {@code limit} characters. */
  public static TextReader open(Path file, long limit) {
    UnpackedFile bytes = UnpackedFile.open(file);
    return new TextReader(file, bytes, charsetOf(bytes.start()), limit);
  }

  /** Refuses a pipe or a device on behalf of a reader that goes through its file twice. */
  public static void requireRereadable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(file + ": a pipe or device cannot be read twice; save it first");
    }
  }

  /** The encoding of text that begins with these bytes, each given as a character. */
  public static Charset charsetOf(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero half of each Latin character.
    int[] zeros = new int[2];
    for (int at = 0; at < start.length(); at++) {
      zeros[at % 2] += start.charAt(at) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length() / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  public static BadInputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(file + ": no such file");
    }
    if (cause instanceof AccessDeniedException) {
      return new BadInputException(file + ": permission denied");
    }
    String why =
        cause.getMessage() == null || cause instanceof EOFException
            ? "it ends too early"
            : cause.getMessage().replaceAll("\\p{Cc}", "?");
    return new BadInputException(file + ": the file is damaged or cannot be read (" + why + ")");
  }
}
