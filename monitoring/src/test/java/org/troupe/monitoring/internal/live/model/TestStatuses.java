package org.troupe.monitoring.internal.live.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.troupe.monitoring.internal.result.RunResult.RouterCounts;

/** Boards and snapshots for tests. */
public final class TestStatuses {
  public static final String ODD_NAME = "<script>\"\\";

  private TestStatuses() {}

  /** A running board whose first router has the odd name. */
  public static RunStatus running(int routers, FaultReceiver desk) {
    List<MapView.Router> all =
        IntStream.range(0, routers)
            .mapToObj(
                r -> new MapView.Router(r == 0 ? ODD_NAME : "R" + r, null, null, r / 3, false))
            .toList();
    RunStatus board = new RunStatus();
    board.start(new MapView("cpepc", "lru", "virtual", 1, true, all, List.of()), desk);
    return board;
  }

  /** A snapshot with 3 cache hits, 4 source hits and 1 failure, and these routers' series. */
  public static RunSnapshot snapshot(double timeS, int routerSeries) {
    RunSnapshot start = RunSnapshot.START;
    return new RunSnapshot(
        timeS,
        0.5,
        100,
        new RunSnapshot.Requests(3, 4, 1, 0, 0),
        start.latency().plus(0.01).plus(0.011).plus(99),
        start.messages(),
        start.bytes(),
        Map.of("link_down", 2L),
        start.tables(),
        start.lookups(),
        start.elections().plus(0.3),
        start.pace(),
        start.health(),
        Collections.nCopies(routerSeries, new RouterCounts(7, 0, 0, 0)),
        new long[0]);
  }
}
