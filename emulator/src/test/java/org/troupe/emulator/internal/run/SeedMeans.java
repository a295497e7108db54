package org.troupe.emulator.internal.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.troupe.monitoring.internal.result.RunResult;

/** Means over seeds 1 and up. Control packets are link crossings for each request. */
public record SeedMeans(double hitRatio, double latencyMs, double controlPackets) {
  public static SeedMeans of(int seeds, String scenario) {
    List<RunResult> runs =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> Runs.run(scenario, "seed=" + seed))
            .toList();
    return new SeedMeans(
        mean(runs, RunResult::hitRatio),
        mean(runs, run -> run.latencyMs().mean()),
        mean(runs, run -> (double) run.messages().control() / (double) run.requests()));
  }

  /** The scenario line for a Rocketfuel map. The test is skipped without the maps. */
  public static String rocketfuel(int number) {
    Runs.data();
    return "topology.file = \"rocketfuel/" + number + "/latencies.intra\"\n";
  }

  private static double mean(List<RunResult> runs, ToDoubleFunction<RunResult> figure) {
    return runs.stream().mapToDouble(figure).sum() / runs.size();
  }
}
