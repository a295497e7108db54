package org.troupe.emulator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One command line, run in this JVM. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(String... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** The JSON result of a command that must succeed. */
  public static JsonNode json(String... args) throws IOException {
    Invocation done =
        of(Stream.concat(Stream.of(args), Stream.of("--format=json")).toArray(String[]::new));
    assertThat(done.status()).as(done.err()).isZero();
    return new ObjectMapper().readTree(done.out());
  }
}
