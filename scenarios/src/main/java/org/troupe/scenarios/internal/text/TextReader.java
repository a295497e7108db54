package org.troupe.scenarios.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.troupe.scenarios.BadInputException;

/**
 * A file's characters, with line feeds for all line endings, plain spaces for no-break ones, and no
 * byte-order marks. Bytes that are not UTF-8 are read as Windows-1252. Every fault is a {@link
 * BadInputException}.
 */
public final class TextReader extends Reader {
  private static final int BUFFER = 1 << 14;
  private static final int LAST_LINE_WITH_ZERO = 10;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char NO_BREAK_SPACE = 0xa0;
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final char REPLACEMENT = 0xfffd;

  private final Path file;
  private final InputStream source;
  private final CharsetDecoder decoder;
  private final long limit;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean drained;
  private boolean afterReturn;
  private boolean afterZero;
  private boolean legacy;
  private long count;
  private long line = 1;

  TextReader(Path file, InputStream source, Charset charset, long limit) {
    this.file = file;
    this.source = source;
    this.decoder = charset.newDecoder();
    this.limit = limit;
  }

  /** What was assumed about the text so far. */
  public List<String> notes() {
    return legacy ? List.of("the file is not UTF-8, so it was read as Windows-1252") : List.of();
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int end = offset;
    while (end == offset && length > 0) {
      if (!chars.hasRemaining() && !fill()) {
        passZero(DOS_END_OF_FILE);
        return -1;
      }
      while (chars.hasRemaining() && end - offset < length) {
        char c = chars.get();
        if (c == 0 || afterZero) {
          passZero(c);
        }
        boolean secondHalf = c == '\n' && afterReturn;
        afterReturn = c == '\r';
        if (!secondHalf && c != 0 && c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE) {
          into[end++] = afterReturn ? '\n' : c == NO_BREAK_SPACE ? ' ' : c;
          line += afterReturn || c == '\n' ? 1 : 0;
        }
      }
    }
    return end - offset;
  }

  /** BRITE's C++ generator ends a line of its heading with a zero byte. No other text has one. */
  private void passZero(char c) {
    if (afterZero ? c != '\n' && c != '\r' : c == 0 && line > LAST_LINE_WITH_ZERO) {
      throw new FileLine(file, line).error("this is not a text file: it holds a zero byte");
    }
    afterZero = c == 0;
  }

  private boolean fill() {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, drained);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(legacyCharacter());
      } else if (chars.position() > 0 || drained) {
        break;
      } else {
        readBytes();
      }
    }
    count += chars.flip().remaining();
    if (count > limit) {
      throw new BadInputException(
          String.format(Locale.ROOT, "%s: longer than the limit of %,d characters", file, limit));
    }
    return chars.hasRemaining();
  }

  private char legacyCharacter() {
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      throw new BadInputException(file + ": damaged " + decoder.charset() + " text");
    }
    legacy = true;
    byte value = bytes.get();
    char known = new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
    // Five bytes have no character; they stay distinct so that distinct names do.
    return known == REPLACEMENT ? (char) (value & 0xff) : known;
  }

  private void readBytes() {
    try {
      bytes.compact();
      int read = source.read(bytes.array(), bytes.position(), bytes.remaining());
      drained = read < 0;
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }
}
