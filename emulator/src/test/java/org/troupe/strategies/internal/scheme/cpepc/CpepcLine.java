package org.troupe.strategies.internal.scheme.cpepc;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.troupe.actors.internal.runtime.Observation.RequestEnded;
import org.troupe.actors.internal.runtime.Observation.Stored;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.result.RunResult;

/**
 * A checked run of CPePC on a line of routers, for cases worked out on paper.
 *
 * <pre>
 * C0      C1      C2
 * R0 -5ms- R1 -5ms- R2 -20ms- source      one community, led by the middle router
 * </pre>
 *
 * @param latencies in milliseconds, in the order of the requests
 * @param stored each insertion, as "name at router at milliseconds"
 */
record CpepcLine(RunResult result, List<Long> latencies, List<String> stored) {
  private static final long MILLISECOND = 1_000_000;

  /** Each request is "seconds,consumer,name". */
  static CpepcLine run(Path folder, int routers, String settings, String... requests) {
    Path trace = folder.resolve("requests.csv");
    try {
      Files.writeString(trace, "time,consumer,name\n" + String.join("\n", requests) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Plan plan =
        Runs.plan(
            """
            topology { generator = path, routers = %d, sources = [R%d] }
            links { delay = 5ms, source.delay = 20ms }
            workload.trace = %s
            strategies.cpepc.communities = 1
            %s
            """
                .formatted(
                    routers, routers - 1, ConfigUtil.quoteString(trace.toString()), settings));
    Runs.Traced run = Runs.traced(plan);
    assertThat(run.result().failed()).isZero();
    assertThat(run.result().retransmissions()).isZero();
    List<RequestEnded> ended = new ArrayList<>(run.all(RequestEnded.class));
    ended.sort(Comparator.comparingLong(RequestEnded::firstSentAt));
    // After the last request, the checker makes traffic of its own.
    long end = ended.get(ended.size() - 1).time() + 1000 * MILLISECOND;
    return new CpepcLine(
        run.result(),
        ended.stream().map(each -> millis(each.time() - each.firstSentAt())).toList(),
        run.all(Stored.class).stream()
            .filter(each -> each.time() < end)
            .map(
                each ->
                    plan.context().catalog().label(each.name())
                        + " at R"
                        + each.node()
                        + " at "
                        + millis(each.time()))
            .toList());
  }

  private static long millis(long nanos) {
    assertThat(nanos % MILLISECOND).isZero();
    return nanos / MILLISECOND;
  }
}
