package org.troupe.scenarios.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.troupe.scenarios.BadInputException;

/** Feeds a parser damaged copies of a good file. {@code -Dtroupe.fuzz.runs} sets how many. */
public final class Fuzzer {
  private static final int RUNS = Integer.getInteger("troupe.fuzz.runs", 150);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          "|",
          "\"",
          "\"\"",
          "#",
          ":",
          "=",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "/",
          "-",
          "->",
          ".",
          "%",
          "_",
          "&",
          "&#0;",
          "&x;",
          "<!--",
          "<![CDATA[",
          "<!DOCTYPE a [",
          "\0",
          "\1",
          "\u00a0",
          "\u0130",
          "\u0663",
          "\u2028",
          "\ufeff",
          "\ud83d\ude00",
          "NaN",
          "Infinity",
          "-1",
          "0",
          "1e999",
          "1e-999",
          "99999999999999999999",
          "1,234",
          "ms",
          "2024-02-30",
          "25:61",
          "+99");

  private Fuzzer() {}

  /** Every copy must be read, or refused with one line that names the file. */
  public static void fuzz(String sample, Path file, Consumer<Path> parser) {
    fuzz(sample.hashCode(), random -> damaged(sample, random), file, parser);
  }

  /** The same for a binary file, which is cut short or has bytes changed. */
  public static void fuzz(byte[] sample, Path file, Consumer<Path> parser) {
    fuzz(Arrays.hashCode(sample), random -> damaged(sample, random), file, parser);
  }

  private static void fuzz(
      int seed, Function<Random, byte[]> damage, Path file, Consumer<Path> parser) {
    assertTimeoutPreemptively(
        Duration.ofSeconds(60 + RUNS / 20),
        () -> {
          var random = new Random(seed);
          int refused = 0;
          for (int run = 0; run < RUNS; run++) {
            refused += refuses(damage.apply(random), file, parser) ? 1 : 0;
          }
          assertThat(refused).as("copies refused").isBetween(1, RUNS - 1);
        });
  }

  private static byte[] damaged(byte[] sample, Random random) {
    byte[] bytes = sample.clone();
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(3) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static byte[] damaged(String sample, Random random) {
    String text = sample;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      text = edit(text, random);
    }
    byte[] bytes = SavedForm.values()[random.nextInt(SavedForm.values().length)].apply(text);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      bytes = Arrays.copyOf(bytes, bytes.length - random.nextInt(2));
    }
    return bytes;
  }

  private static boolean refuses(byte[] bytes, Path file, Consumer<Path> parser)
      throws IOException {
    String text = new String(bytes, StandardCharsets.UTF_8);
    Files.write(file, bytes);
    try {
      parser.accept(file);
      return false;
    } catch (BadInputException e) {
      assertThat(e.getMessage())
          .as(text)
          .startsWith(file.toString())
          .doesNotContain("\n", "Exception");
      return true;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("the parser failed on:\n" + text, e);
    }
  }

  private static String edit(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
    String piece = PIECES.get(random.nextInt(PIECES.size()));
    String middle =
        switch (random.nextInt(12)) {
          case 0, 1 -> "";
          case 2 -> text.substring(from, to).repeat(2);
          case 3 -> piece.repeat(random.nextInt(3_000));
          case 4, 5, 6 -> piece;
          default -> piece + text.substring(from, to);
        };
    return text.substring(0, from) + middle + (random.nextInt(20) == 0 ? "" : text.substring(to));
  }
}
