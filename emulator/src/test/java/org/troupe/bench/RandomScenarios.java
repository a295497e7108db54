package org.troupe.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Small random scenarios, each fixed by one seed: the map, the load and, if asked, the faults. */
public final class RandomScenarios {
  /** Few values, so that many routes and events tie. */
  private static final String[] DELAYS = {"0ms", "1ms", "1ms", "2ms", "5ms", "5ms", "20ms"};

  private static final int SECONDS = 60;

  /** How much a scenario holds; each includes those before it. */
  public enum Level {
    CALM,
    FAULTS,
    ALL_FEATURES
  }

  private final long seed;
  private final SplittableRandom random;
  private final int routers;
  private int sources;
  private final List<int[]> links = new ArrayList<>();

  public RandomScenarios(long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    routers = random.nextInt(4, 25);
    for (int router = 1; router < routers; router++) {
      links.add(new int[] {random.nextInt(router), router});
    }
    for (int extra = random.nextInt(routers); extra > 0; extra--) {
      int high = random.nextInt(1, routers);
      int low = random.nextInt(high);
      if (links.stream().noneMatch(link -> link[0] == low && link[1] == high)) {
        links.add(new int[] {low, high});
      }
    }
  }

  /** The map, as an edge list. */
  public String map() {
    return links.stream()
        .map(link -> "R" + link[0] + " R" + link[1] + "\n")
        .collect(Collectors.joining());
  }

  /** A scenario on that map, which it expects in this file. */
  public String scenario(String mapFile, String strategy, Level level) {
    String calm = calm(mapFile, strategy);
    return switch (level) {
      case CALM -> calm;
      case FAULTS -> calm + trouble();
      case ALL_FEATURES -> calm + trouble() + features();
    };
  }

  private String calm(String mapFile, String strategy) {
    String delays =
        links.stream()
            .map(link -> "  { between = %s, delay = %s }\n".formatted(ends(link), pick(DELAYS)))
            .collect(Collectors.joining());
    sources = random.nextInt(1, 4);
    return """
        seed = %s
    strategy = %s
    duration = %ss
    topology { file = "%s", sources = %s }
    workload { catalog = %s, rate = %s }
    cache { size = %s, policy = %s }
    strategies.cpepc.tau = %s
    links.access.delay = %s
    links.overrides = [
    %s]
    """
        .formatted(
            seed,
            strategy,
            SECONDS,
            mapFile,
            sources,
            pick("8", "50", "500"),
            pick("5", "10", "30"),
            pick("1", "3", "10"),
            pick("lru", "random", "perfect-lfu"),
            pick("0.02", "0.08", "0.15"),
            pick("0ms", "0ms", "1ms"),
            delays);
  }

  /** Lines to add to {@link #calm}: faults of every kind, loss, and at times queues and limits. */
  private String trouble() {
    StringBuilder text = new StringBuilder("faults = [\n");
    for (int count = random.nextInt(1, 9); count > 0; count--) {
      String repair = random.nextInt(4) == 0 ? "" : ", for = " + time(20);
      text.append("  { at = %s, %s%s }\n".formatted(time(SECONDS), fault(), repair));
    }
    text.append("]\nlinks.loss = ").append(pick("0.001", "0.01", "0.05", "0.2")).append('\n');
    sometimes(text, "random-faults.leaders { mttf = 15s, mttr = 5s }");
    sometimes(text, "random-faults.routers { mttf = 100s, mttr = 3s }");
    sometimes(text, "random-faults.links { mttf = 60s, mttr = 2s }");
    sometimes(text, "election.heartbeat = 1s");
    sometimes(text, "election.standby = 3s");
    sometimes(text, "routing.reconvergence = " + pick("0s", "10ms", "4s"));
    sometimes(text, "links { bandwidth = 2Mbps, queue = 30 }");
    sometimes(text, "pit.limit = 3");
    sometimes(text, "workload.freshness = 5s");
    return text.toString();
  }

  /**
   * Lines to add to {@link #trouble}: next hops, replicas, segments, crashes of sources, mobility
   * and summaries.
   */
  private String features() {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        forwarding { strategy = %s, next-hops = %s, aggregation = %s }
        workload.replicas = %s
        faults += { at = %s, crash = "source:S%s", for = %s }
        """
            .formatted(
                pick("best-route", "multicast", "random", "asf"),
                pick("1", "2", "3", "all", "all"),
                pick("ideal", "ideal", "nfd"),
                random.nextInt(sources) + 1,
                time(SECONDS),
                random.nextInt(sources),
                random.nextInt(4) == 0 ? "forever" : time(20)));
    if (random.nextBoolean()) {
      text.append(
          """
          workload { rate = 3, object-size = %s, segment-size = 1000 }
          transport { window = %s, timeout = %s }
          """
              .formatted(
                  pick("2500", "9000"),
                  pick("1", "4", "aimd", "cubic"),
                  pick("fixed", "adaptive")));
    }
    sometimes(text, "forwarding.detection = " + pick("off", "0s", "5ms", "3s"));
    sometimes(
        text,
        "forwarding { processing = %s, queue = %s }"
            .formatted(pick("10us", "2ms"), pick("3", "1000")));
    sometimes(text, "forwarding.hop-limit = " + pick("3", "6", "30"));
    sometimes(text, "forwarding.retry = false");
    sometimes(text, "nodes.R0.forwarding.strategy = " + pick("multicast", "random"));
    sometimes(text, "routing.reconvergence = never");
    sometimes(text, "random-faults.sources { mttf = 20s, mttr = 3s }");
    if (random.nextInt(3) == 0) {
      text.append(
          "workload.mobility { every = %s, gap = %s }\n"
              .formatted(
                  pick("40ms", "300ms", "2s", "20s"), pick("0s", "1ms", "50ms", "50ms", "5s")));
    }
    if (random.nextBoolean()) {
      text.append(
          "strategies.cpepc { search = summary, summary = %s, period = %s }\n"
              .formatted(pick("deltas", "fingerprints", "bloom"), pick("300ms", "10s", "100s")));
    }
    return text.toString();
  }

  private String fault() {
    return switch (random.nextInt(6)) {
      case 0 -> "crash = \"leader:0\"";
      case 1 -> "crash = \"leader:*\"";
      case 2, 3 -> "crash = \"router:R" + random.nextInt(routers) + "\"";
      case 4 -> "cut = " + ends(links.get(random.nextInt(links.size())));
      default -> "isolate = " + ends(links.get(random.nextInt(links.size())));
    };
  }

  private void sometimes(StringBuilder text, String line) {
    if (random.nextInt(4) == 0) {
      text.append(line).append('\n');
    }
  }

  private static String ends(int[] link) {
    return "[R" + link[0] + ", R" + link[1] + "]";
  }

  /** Often on a whole second, so that faults meet. */
  private String time(int seconds) {
    double time =
        random.nextBoolean() ? random.nextInt(1, seconds) : random.nextDouble(0.01, seconds);
    return String.format(Locale.ROOT, "%.3fs", time);
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
