package org.troupe.emulator.internal.observe.check;

import org.troupe.emulator.internal.run.driver.RunView;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.model.RequestStream;

/**
 * Holds that every download of a finished run ended once, and was whole unless a segment failed.
 */
final class DownloadCheck {
  private DownloadCheck() {}

  static void check(RunView run, Breaches breaches) {
    long objects = 0;
    try (RequestStream requests = run.plan().workload().open()) {
      while (requests.next()) {
        objects++;
      }
    }
    Counts counts = run.read(false).tally().total();
    long failed = counts.get(Count.OBJECTS_FAILED);
    long missing = run.progress().requests() - counts.get(Count.SATISFIED);
    long now = run.progress().now();
    if (counts.objectsEnded() != objects) {
      throw breaches.at(
          now,
          Network.NONE,
          "%s downloads were requested, but %s ended".formatted(objects, counts.objectsEnded()));
    } else if (missing < failed || (missing > 0 && failed == 0)) {
      throw breaches.at(
          now,
          Network.NONE,
          "%s downloads failed, but %s segments are missing".formatted(failed, missing));
    }
  }
}
