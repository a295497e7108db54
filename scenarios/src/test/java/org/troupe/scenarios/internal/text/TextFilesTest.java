package org.troupe.scenarios.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.troupe.scenarios.BadInputException;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(SavedForm.class)
  void charactersAndLineEndingsSurviveBufferBoundaries(SavedForm saving) throws IOException {
    String line = "Z\u00fcrich \u20ac5";
    Path file = write(saving.apply((line + "\n").repeat(20_000)));
    int count = 0;
    try (var lines = new Lines(file, Long.MAX_VALUE)) {
      for (String next = lines.nextFilled(); next != null; next = lines.nextFilled()) {
        count += next.strip().equals(line) ? 1 : -1;
      }
      assertThat(lines.notes()).hasSize(saving == SavedForm.WINDOWS_1252 ? 1 : 0);
      if (saving != SavedForm.EMPTY_ROWS) {
        assertThat(lines.place().line()).isEqualTo(20_000);
      }
    }
    assertThat(count).isEqualTo(20_000);
  }

  @Test
  void aWholeFileHasLineFeedsOnly() throws IOException {
    assertThat(TextFiles.readString(write(SavedForm.UTF_16_LE.apply("a\nb\rc"))))
        .isEqualTo("a\nb\nc");
    assertThat(TextFiles.readString(write(new byte[0]))).isEmpty();
  }

  @Test
  void aZeroByteMayEndALineOfAHeading() throws IOException {
    assertThat(TextFiles.readString(write(SavedForm.CR_LF.apply("Topology\nModel 1\0\nNodes"))))
        .isEqualTo("Topology\nModel 1\nNodes");
  }

  @Test
  void whatIsNotTextSaysWhatItIs() throws IOException {
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(folder, "a folder");
    assertRefused(write(SavedForm.CLEAN.apply("a\0b\n")), "line 1: this is not a text file");
    assertRefused(write(SavedForm.CLEAN.apply("a\n".repeat(10) + "b\0\n")), "line 11: this is not");
    assertRefused(
        write(SavedForm.CLEAN.apply("first\nsecond\0")), "line 2: this is not a text file");
    assertRefused(write(Arrays.copyOf(SavedForm.GZIP.apply("abc".repeat(99)), 15)), "damaged");
  }

  @Test
  void limitsHoldForWhatAFileUnpacksTo() throws IOException {
    Path file = write(SavedForm.GZIP.apply("ok\n" + "x".repeat(TextFiles.MAX_WHOLE)));
    assertRefused(file, "limit of 4,000,000 characters");
    assertThatThrownBy(() -> Lines.head(file, Long.MAX_VALUE, 2))
        .hasMessageContaining("line 2: longer than the limit of 1,000,000 characters");
  }

  @Test
  void cellsAreTrimmedAndUnquoted() {
    assertThat(Separator.COMMA.split(" a ,\"b,\"\"c\"\"\",,d\u00a0,"))
        .containsExactly("a", "b,\"c\"", "", "d", "");
    assertThat(Separator.TAB.split("a b\t\tc")).containsExactly("a b", "", "c");
    assertThat(Separator.SPACES.split(" a \t\"b c\" ")).containsExactly("a", "b c");
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file"), bytes);
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> TextFiles.readString(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }
}
