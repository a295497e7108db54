package org.troupe.actors.internal.forwarding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.troupe.actors.internal.packet.NackPacket;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.emulator.internal.run.WorkedCase;
import org.troupe.monitoring.internal.counters.PacketKind;
import org.troupe.monitoring.internal.result.RunResult;
import org.troupe.scenarios.internal.topology.model.Network;

/** A checked run on a map of a few named routers, read as the packets that they sent. */
public record SmallMapRun(Plan plan, Runs.Traced traced) {
  /**
   * Links are "A B ms", parted by commas. Every router has a consumer: C0 on the first one named.
   */
  public static SmallMapRun of(Path folder, String links, String hocon, String... requests) {
    Plan plan = WorkedCase.plan(folder, map(folder, links) + "strategy = none\n" + hocon, requests);
    return new SmallMapRun(plan, Runs.traced(plan));
  }

  /** The scenario's line for such a map, with the source on the router P. */
  public static String map(Path folder, String links) {
    try {
      Path file = Files.writeString(folder.resolve("map.txt"), links.replace(", ", "\n") + "\n");
      return "topology { file = \"%s\", sources = [P] }\n".formatted(file.toUri().getPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public RunResult result() {
    return traced.result();
  }

  /** Each as "ms FROM>TO", and a Nack with its reason, between nodes that match the pattern. */
  public List<String> sent(PacketKind kind, String between) {
    return traced.all(Observation.Sent.class).stream()
        .filter(sent -> sent.kind() == kind && ends(sent).matches(between))
        .sorted(Comparator.comparingLong(Observation.Sent::time).thenComparing(this::ends))
        .map(
            sent ->
                sent.time() / 1_000_000
                    + " "
                    + ends(sent)
                    + (sent.packet() instanceof NackPacket nack ? " " + nack.reason() : ""))
        .toList();
  }

  private String ends(Observation.Sent sent) {
    Network network = plan.network();
    return network.id(sent.node()) + ">" + network.id(network.peer(sent.face()));
  }
}
