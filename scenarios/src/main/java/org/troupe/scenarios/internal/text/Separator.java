package org.troupe.scenarios.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands between the cells of a row. Where several fit a file, the first is taken. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]{3,6}!)");

  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** A line's cells, trimmed and unquoted. An unclosed quote runs to the line's end. */
  public List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    split(line, cells);
    return cells;
  }

  /** The next row that is neither empty nor a {@code #} comment, or null after the last. */
  public @Nullable List<String> nextRow(Lines lines) {
    String line = lines.nextContent();
    if (line == null) {
      return null;
    }
    List<String> cells = new ArrayList<>();
    return split(line, cells) ? cells : continued(line, lines);
  }

  /** Joins the lines of a row in which a quoted cell holds line breaks. */
  private List<String> continued(String first, Lines lines) {
    FileLine start = lines.place();
    var row = new StringBuilder(first);
    boolean open = true;
    while (open) {
      String more = lines.next();
      if (more == null || row.length() > Lines.MAX_LENGTH) {
        throw start.error("a quotation mark is never closed");
      }
      row.append('\n').append(more);
      open = !split('"' + more, new ArrayList<>());
    }
    return split(row.toString());
  }

  /** Returns whether every quote was closed. */
  private boolean split(String line, List<String> cells) {
    int at = 0;
    while (at <= line.length()) {
      while (at < line.length() && isPadding(line.charAt(at))) {
        at++;
      }
      if (at == line.length() && this == SPACES) {
        break;
      }
      String quoted = "";
      if (line.startsWith("\"", at)) {
        int close = closingQuote(line, at);
        quoted = line.substring(at + 1, close).replace("\"\"", "\"");
        if (close == line.length()) {
          cells.add(quoted);
          return false;
        }
        at = close + 1;
      }
      int start = at;
      while (at < line.length() && !endsCell(line.charAt(at))) {
        at++;
      }
      String plain = line.substring(start, at++);
      cells.add(trim(quoted.isEmpty() ? plain : quoted + plain));
    }
    return true;
  }

  private static int closingQuote(String line, int open) {
    int at = line.indexOf('"', open + 1);
    while (at >= 0 && line.startsWith("\"", at + 1)) {
      at = line.indexOf('"', at + 2);
    }
    return at < 0 ? line.length() : at;
  }

  private boolean isPadding(char c) {
    return isSpace(c) && (this == SPACES || c != mark);
  }

  private boolean endsCell(char c) {
    return this == SPACES ? isSpace(c) : c == mark;
  }

  /** Counts no-break and zero-width spaces too, which pasted text brings along. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b));
  }

  /** A row that begins with a spreadsheet's error is damaged data, and no comment. */
  public static boolean isComment(String line) {
    String text = trim(line);
    return text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A header's cell without case, spaces and punctuation: "Delay (ms)" gives "delayms". */
  public static String heading(String cell) {
    return NO_WORD.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
