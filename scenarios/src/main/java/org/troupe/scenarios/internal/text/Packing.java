package org.troupe.scenarios.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of archive that are read, by the bytes with which they begin. */
enum Packing {
  GZIP("\u001f\u008b"),
  /** Parallel packers begin with a frame that is to be skipped. */
  ZSTD("\\(\u00b5/\u00fd|[P-_]\\*M\u0018"),
  XZ("\u00fd7zXZ"),
  BZIP2("BZh[1-9](1AY|\u0017rE)"),
  ZIP("PK(\u0003\u0004|\u0005\u0006)");

  private final Pattern signature;

  Packing(String signature) {
    this.signature = Pattern.compile(signature);
  }

  static Optional<Packing> of(String start) {
    return Stream.of(values()).filter(each -> each.signature.matcher(start).lookingAt()).findAny();
  }
}
