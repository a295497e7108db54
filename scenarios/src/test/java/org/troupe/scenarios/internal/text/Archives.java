package org.troupe.scenarios.internal.text;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs bytes as each kind of archive. */
public enum Archives {
  GZIP,
  ZSTD,
  XZ,
  BZIP2,
  ZIP;

  public byte[] pack(byte[] bytes) {
    if (this == ZIP) {
      return zip(bytes, "trace.csv");
    }
    var packed = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (this) {
          case GZIP -> new GZIPOutputStream(packed);
          case ZSTD -> new ZstdOutputStream(packed).setChecksum(true);
          case XZ -> new XZOutputStream(packed, new LZMA2Options(0));
          default -> new BZip2CompressorOutputStream(packed, 1);
        }) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A zip with these bytes under each name. */
  static byte[] zip(byte[] bytes, String... names) {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      for (String name : names) {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2024, 1, 31, 12, 0));
        out.putNextEntry(entry);
        out.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
