package org.troupe.scenarios.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** The ways in which editors and operating systems save any text file. */
public enum SavedForm {
  CLEAN(SavedForm::utf8),
  BYTE_ORDER_MARK(text -> utf8("\ufeff" + text)),
  UTF_16_LE(text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
  UTF_16_BE(text -> text.getBytes(StandardCharsets.UTF_16)),
  UTF_16_LE_UNMARKED(text -> text.getBytes(StandardCharsets.UTF_16LE)),
  UTF_16_BE_UNMARKED(text -> text.getBytes(StandardCharsets.UTF_16BE)),
  WINDOWS_1252(text -> text.getBytes(Charset.forName("windows-1252"))),
  CR_LF(text -> utf8(text.replace("\n", "\r\n"))),
  CR(text -> utf8(text.replace('\n', '\r'))),
  NO_LAST_LINE_ENDING(text -> utf8(text.stripTrailing())),
  EMPTY_ROWS(text -> utf8("\n" + text.replace("\n", "\n\n \n"))),
  TRAILING_SPACES(text -> utf8(text.replace("\n", " \t\n"))),
  GZIP(text -> gzip(utf8(text))),
  GZIPPED_UTF_16(text -> gzip(text.getBytes(StandardCharsets.UTF_16))),
  ZSTD(text -> Archives.ZSTD.pack(utf8(text))),
  XZ(text -> Archives.XZ.pack(utf8(text))),
  BZIP2(text -> Archives.BZIP2.pack(utf8(text))),
  ZIP(text -> Archives.ZIP.pack(utf8(text)));

  private final Function<String, byte[]> encoder;

  SavedForm(Function<String, byte[]> encoder) {
    this.encoder = encoder;
  }

  public byte[] apply(String text) {
    return encoder.apply(text);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static byte[] gzip(byte[] bytes) {
    return Archives.GZIP.pack(bytes);
  }
}
