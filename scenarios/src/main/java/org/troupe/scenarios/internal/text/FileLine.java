package org.troupe.scenarios.internal.text;

import java.nio.file.Path;
import org.troupe.scenarios.BadInputException;

/** A line of a file, for messages. */
public record FileLine(Path file, long line) {
  private static final int LONGEST_QUOTE = 60;

  public BadInputException error(String cause) {
    return new BadInputException(file + ": line " + line + ": " + cause);
  }

  /** An error about one value, as in: delay "x" is not a number. */
  public BadInputException error(String what, String value, String fault) {
    return error(what + " " + quote(value) + " " + fault);
  }

  /** A piece of the file, made short and safe to print. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + cut.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + '"';
  }
}
