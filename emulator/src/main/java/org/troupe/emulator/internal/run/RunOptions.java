package org.troupe.emulator.internal.run;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.driver.RunControl;
import org.troupe.emulator.internal.run.driver.RunListener;

/**
 * How to run a plan. None of it changes a result outside {@code timing}.
 *
 * @param threads the most that the run may use
 * @param replay if invariants are to be checked, the command that runs this again; else null
 * @param engine makes the engine, in place of the one that the scenario's clock calls for
 */
public record RunOptions(
    int threads,
    @Nullable String replay,
    List<RunListener> listeners,
    RunControl control,
    @Nullable Function<Plan, Engine> engine) {

  public static RunOptions onThreads(int threads) {
    return new RunOptions(threads, null, List.of(), new RunControl(), null);
  }

  /** Checks the invariants; a breach quotes this command. */
  public RunOptions checked(String replayCommand) {
    return new RunOptions(threads, replayCommand, listeners, control, engine);
  }

  public RunOptions with(RunListener listener) {
    List<RunListener> more = Stream.concat(listeners.stream(), Stream.of(listener)).toList();
    return new RunOptions(threads, replay, more, control, engine);
  }

  public RunOptions with(RunControl other) {
    return new RunOptions(threads, replay, listeners, other, engine);
  }

  public RunOptions onEngine(Function<Plan, Engine> maker) {
    return new RunOptions(threads, replay, listeners, control, maker);
  }
}
