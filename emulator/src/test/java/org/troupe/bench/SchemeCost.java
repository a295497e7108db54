package org.troupe.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.monitoring.internal.format.TextTable;

/**
 * Whether a scheme's or policy's cost for each request grows with the run or the catalog. Costs are
 * the CPU time of the one thread that runs the events, and are printed only as ratios. The
 * arguments name schemes and policies; none means all.
 */
public final class SchemeCost {
  private static final int SHORT_RUN = 20_000;
  private static final int LONG_RUN = 8 * SHORT_RUN;
  private static final int SMALL_CATALOG = 10_000;
  private static final int LARGE_CATALOG = 100 * SMALL_CATALOG;
  private static final int REPEATS = 3;

  private SchemeCost() {}

  public static void main(String[] args) {
    List<String> names =
        args.length > 0
            ? List.of(args)
            : Stream.concat(
                    Runs.REGISTRY.schemes().keySet().stream(),
                    Runs.REGISTRY.policies().keySet().stream())
                .toList();
    // All run once first, so that the compiler has seen every scheme before any is timed.
    names.forEach(name -> cost(name, SHORT_RUN, SMALL_CATALOG, 1));
    TextTable table =
        new TextTable().row("", "against lce", "run 8 times longer", "catalog 100 times larger");
    for (String name : names) {
      double lce = cost("lce", SHORT_RUN, SMALL_CATALOG, REPEATS);
      double base = cost(name, SHORT_RUN, SMALL_CATALOG, REPEATS);
      double longer = cost(name, LONG_RUN, SMALL_CATALOG, 1);
      double larger = cost(name, LONG_RUN, LARGE_CATALOG, 1);
      table.row(name, ratio(base / lce), ratio(longer / base), ratio(larger / longer));
    }
    System.out.print(table.text(""));
  }

  private static double cost(String name, int requests, int catalog, int repeats) {
    String subject =
        Runs.REGISTRY.schemes().containsKey(name)
            ? "strategy = " + name
            : "strategy = lce, cache.policy = " + name;
    Plan plan =
        Runs.plan(
            "%s, topology.routers = 40, workload { warmup = 0, requests = %s, catalog = %s }"
                .formatted(subject, requests, catalog));
    long least = Long.MAX_VALUE;
    for (int repeat = 0; repeat < repeats; repeat++) {
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Runs.run(plan);
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before);
    }
    return (double) least / requests;
  }

  private static String ratio(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
