package org.troupe.scenarios.internal.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.topology.model.Link;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.topology.model.Node;
import org.troupe.scenarios.internal.topology.model.Role;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.Workload;
import org.troupe.scenarios.internal.workload.trace.columns.Columns;
import org.troupe.scenarios.internal.workload.trace.io.TraceSpec;

/** Reads traces on a map of two routers, each with a consumer and a source. */
abstract class TraceFixture {
  static final Network NETWORK =
      new Network(
          List.of(
              Node.of("r0", Role.ROUTER),
              Node.of("r1", Role.ROUTER),
              Node.of("c0", Role.CONSUMER),
              Node.of("c1", Role.CONSUMER),
              Node.of("s0", Role.SOURCE),
              Node.of("s1", Role.SOURCE)),
          List.of(
              Link.of(0, 1, 1),
              Link.of(2, 0, 0),
              Link.of(3, 1, 0),
              Link.of(4, 0, 0),
              Link.of(5, 1, 0)));

  @TempDir Path folder;

  String format = "auto";
  @Nullable String consumer;
  Optional<Boolean> ownUsers = Optional.empty();
  String unit = "auto";
  double scale = 1;
  long warmup;
  long limit = ReplaySpec.ALL;
  long seed = 1;
  private Columns columns = Columns.UNSET;

  void columns(
      @Nullable String time, @Nullable String user, @Nullable String name, @Nullable String size) {
    columns = new Columns(time, user, name, size, false);
  }

  Path file() {
    return folder.resolve("trace");
  }

  TraceWorkload read(String text) throws IOException {
    return read(Files.writeString(file(), text));
  }

  TraceWorkload read(Path file) {
    var replay = new ReplaySpec(consumer, ownUsers, 10, warmup, limit, 1024, Nanos.NEVER);
    return new TraceWorkload(
        spec(file, replay.limit()), replay, NETWORK, null, seed, new SetupCache());
  }

  TraceSpec spec(Path file, long most) {
    Columns chosen = consumer == null ? columns : columns.withoutConsumer();
    return new TraceSpec(List.of(TraceSpec.Part.alone(file)), format, chosen, unit, scale, most);
  }

  /** What every damaged trace that is not refused must do. */
  void replayInOrder(Path file) {
    List<Long> times =
        requests(read(file)).stream().map(each -> Long.valueOf(each.split(" ", 2)[0])).toList();
    assertThat(times).isNotEmpty().isSorted().allMatch(time -> time >= 0);
  }

  /** Each as "nanoseconds consumer name". */
  static List<String> requests(Workload workload) {
    return requests(workload, NETWORK);
  }

  static List<String> requests(Workload workload, Network network) {
    List<String> requests = new ArrayList<>();
    try (RequestStream stream = workload.open()) {
      while (stream.next()) {
        String name = workload.catalog().label(stream.name());
        requests.add(stream.time() + " " + network.id(stream.consumer()) + " " + name);
      }
    }
    return requests;
  }
}
