package org.troupe.scenarios.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.BadInputException;

/** A cursor over a text file's lines, in constant memory. */
public final class Lines implements AutoCloseable {
  /** The most characters in a line. */
  public static final int MAX_LENGTH = 1_000_000;

  private final Path file;
  private final TextReader text;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private long number;
  private long comments;

  /** A line that holds something, with its number. */
  public record Line(long number, String text) {}

  public Lines(Path file, long limit) {
    this.file = file;
    this.text = TextFiles.open(file, limit);
  }

  /** The first lines that are not empty rows, from which a reader tells the file's layout. */
  public static List<Line> head(Path file, long limit, int count) {
    List<Line> head = new ArrayList<>();
    try (var lines = new Lines(file, limit)) {
      long size = 0;
      String line;
      while (head.size() < count && size < MAX_LENGTH && (line = lines.nextFilled()) != null) {
        head.add(new Line(lines.number, line));
        size += line.length();
      }
    }
    return head;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() {
    StringBuilder begun = null;
    while (true) {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      if (position < end && begun == null) {
        number++;
        return new String(buffer, start, position++ - start);
      }
      begun = begun == null ? new StringBuilder() : begun;
      if (begun.append(buffer, start, position - start).length() > MAX_LENGTH) {
        number++;
        throw error(
            String.format(Locale.ROOT, "longer than the limit of %,d characters", MAX_LENGTH));
      }
      if (position < end) {
        position++;
        break;
      }
      position = 0;
      end = Math.max(0, text.read(buffer, 0, buffer.length));
      if (end == 0 && begun.isEmpty()) {
        return null;
      } else if (end == 0) {
        break;
      }
    }
    number++;
    return begun.toString();
  }

  /** The next line with more than spaces and separators in it, or null after the last. */
  public @Nullable String nextFilled() {
    for (String line = next(); line != null; line = next()) {
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        if (!Separator.isSpace(c) && c != ',' && c != ';' && c != '"') {
          return line;
        }
      }
    }
    return null;
  }

  /** The next line that is neither empty nor a {@code #} comment, or null after the last. */
  public @Nullable String nextContent() {
    String line = nextFilled();
    while (line != null && Separator.isComment(line)) {
      comments++;
      line = nextFilled();
    }
    return line;
  }

  /** How many comments {@link #nextContent} has passed over. */
  public long comments() {
    return comments;
  }

  /** Goes on until the line of this number has been read. */
  public void skipThrough(long line) {
    boolean more = true;
    while (more && number < line) {
      more = next() != null;
    }
  }

  /** The line last read. */
  public FileLine place() {
    return new FileLine(file, number);
  }

  public BadInputException error(String cause) {
    return place().error(cause);
  }

  /** What was assumed about the text so far. */
  public List<String> notes() {
    return text.notes();
  }

  @Override
  public void close() {
    text.close();
  }
}
