package org.troupe.emulator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.result.RunResult;

/** One command line, run in this JVM. An argument may be a path, a number or a list of more. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = words(args).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** The JSON result of a command that must succeed. */
  public static JsonNode json(Object... args) throws IOException {
    return new ObjectMapper().readTree(of(words(args), "--format=json").succeeded().out());
  }

  /** The arguments as text, with each list spread out in its place. */
  public static List<String> words(Object... args) {
    return Stream.of(args)
        .flatMap(
            arg ->
                arg instanceof List<?> list
                    ? words(list.toArray()).stream()
                    : Stream.of(arg.toString()))
        .toList();
  }

  public Invocation succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Of a run with {@code --format json}. */
  public RunResult result() {
    return ResultJson.read(succeeded().out());
  }
}
