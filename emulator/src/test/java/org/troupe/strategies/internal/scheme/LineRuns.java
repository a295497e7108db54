package org.troupe.strategies.internal.scheme;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.troupe.emulator.internal.run.Oracle;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;

/**
 * Runs for cases worked out on paper. The map is consumer, R0, R1, R2, source, with one entry in
 * each store. Requests come 10 s apart. Each is a name, which "6:" would send from R6's consumer.
 * "a*3" stands for "a a a", and "a+3" for "a1 a2 a3".
 *
 * @param start the first request's time, in seconds
 */
public record LineRuns(Path folder, int start) {
  private static final String LINE =
      """
      topology { generator = path, routers = 3, consumers = [R0], sources = [R2] }
      links.delay = 5ms
      cache.size = 1
      """;

  public RunResult run(String scheme, String settings, String requests) {
    StringBuilder trace = new StringBuilder("time,consumer,name\n");
    int time = start;
    for (String request : Stream.of(requests.split(" ")).flatMap(LineRuns::expand).toList()) {
      String[] parts = (request.contains(":") ? request : "0:" + request).split(":");
      String name = parts[1].startsWith("/") ? parts[1] : "/x/" + parts[1];
      trace.append(time + ",C" + parts[0] + "," + name + "\n");
      time += 10;
    }
    try {
      Path file = Files.writeString(Files.createTempFile(folder, "trace", ".csv"), trace);
      return Runs.run(
          LINE
              + "workload.trace = %s, strategy = %s\n%s"
                  .formatted(Oracle.quoted(file), scheme, settings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> expand(String word) {
    String[] parts = word.split("[*+]");
    return IntStream.rangeClosed(1, parts.length == 1 ? 1 : Integer.parseInt(parts[1]))
        .mapToObj(i -> word.contains("+") ? parts[0] + i : parts[0]);
  }

  /** A count of each router, from R0 on. */
  static String each(RunResult result, ToLongFunction<RouterCounts> count) {
    return result.routers().values().stream()
        .map(router -> Long.toString(count.applyAsLong(router)))
        .collect(Collectors.joining(" "));
  }
}
