package org.troupe.emulator.internal.observe.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.scenario.Scenario;

/** A ring of twelve routers in three communities, two of which have names that look like code. */
final class OddMap {
  static final String SCRIPT = "<script>\"\\";
  static final String IMAGE = "<img src=x>";

  private OddMap() {}

  private static String id(int router) {
    String name = router == 0 ? SCRIPT : router == 1 ? IMAGE : "R" + router;
    return name.replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** Runs in real time until it is stopped. */
  static Plan plan(Path folder, String... overrides) throws IOException {
    String parts =
        IntStream.range(0, 12)
            .mapToObj(
                r ->
                    "<node id=\"%s\"/><edge source=\"%1$s\" target=\"%s\"/>"
                        .formatted(id(r), id((r + 1) % 12)))
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("odd.graphml"),
        "<graphml><graph edgedefault=\"undirected\">" + parts + "</graph></graphml>");
    String scenario =
        """
        clock = wall, duration = forever, topology.file = odd.graphml
        workload { rate = 300, catalog = 200 }
        strategies.cpepc.communities = 3
        """;
    return Runs.plan(Scenario.parse(scenario, "odd.conf", folder).with(List.of(overrides)));
  }
}
