package org.troupe.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.troupe.bench.RandomScenarios.Level;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.Emulation;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.scenario.Scenario;

/**
 * Runs seeded random fault schedules under the checker: {@code [COUNT [FIRST_SEED [STRATEGY,...
 * [plain]]]]}. Strategies take turns. Unless {@code plain}, schedules draw forwarding, replicas and
 * segments too.
 */
public final class FaultFuzz {
  /** With leaders and steering, with steering alone, and with neither. */
  public static final List<String> STRATEGIES =
      List.of("cpepc", "hash-routing", "lce", "cpcache", "network-gain");

  private FaultFuzz() {}

  public static void main(String[] args) throws IOException {
    long count = args.length > 0 ? Long.parseLong(args[0]) : 1000;
    long first = args.length > 1 ? Long.parseLong(args[1]) : 1;
    List<String> strategies = args.length > 2 ? List.of(args[2].split(",")) : STRATEGIES;
    Level level = args.length > 3 && args[3].equals("plain") ? Level.FAULTS : Level.ALL_FEATURES;
    List<String> breaches =
        run(Files.createTempDirectory("troupe-fuzz"), first, count, strategies, level);
    breaches.forEach(System.out::println);
    System.out.println((count - breaches.size()) + " of " + count + " schedules passed");
    System.exit(breaches.isEmpty() ? 0 : 1);
  }

  /** Plain schedules under one strategy. */
  public static List<String> run(Path folder, long first, long count, String strategy) {
    return run(folder, first, count, List.of(strategy), Level.FAULTS);
  }

  /** Returns what went wrong. The files of a schedule that failed stay in the folder. */
  public static List<String> run(
      Path folder, long first, long count, List<String> strategies, Level level) {
    return LongStream.range(first, first + count)
        .parallel()
        .mapToObj(
            seed -> attempt(folder, seed, strategies.get((int) (seed % strategies.size())), level))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Writes a random scenario to the folder, and plans it. */
  public static Plan plan(Path folder, long seed, String strategy, Level level) {
    RandomScenarios scenarios = new RandomScenarios(seed);
    try {
      Files.writeString(folder.resolve(seed + ".txt"), scenarios.map());
      String text = scenarios.scenario(seed + ".txt", strategy, level);
      return Runs.plan(
          Scenario.load(Files.writeString(folder.resolve(seed + ".conf"), text), List.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> attempt(Path folder, long seed, String strategy, Level level) {
    Path file = folder.resolve(seed + ".conf");
    try {
      Emulation.run(
          plan(folder, seed, strategy, level),
          RunOptions.onThreads(1).checked("troupe run --check " + file));
      Files.delete(file);
      Files.delete(folder.resolve(seed + ".txt"));
      return Optional.empty();
    } catch (IOException | RuntimeException e) {
      return Optional.of("seed " + seed + ": " + e);
    }
  }
}
