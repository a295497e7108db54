package org.troupe.emulator.internal.cluster.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.common.Engine;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.result.RunResult;

/** What came of a {@link WorkOrder}. */
public sealed interface OrderResult {
  record Finished(RunResult result) implements OrderResult {}

  /** With a checksum of the worker's own plan. */
  record Opened(long plan) implements OrderResult {}

  /** Under the virtual clock it has the totals too, which spares the time series a round trip. */
  record Advanced(Engine.Progress progress, List<Observation> observations, @Nullable Counts totals)
      implements OrderResult {}

  record Applied(List<Observation> observations) implements OrderResult {}

  record Counted(Engine.Reading reading, Engine.Usage usage) implements OrderResult {}

  record Time(long nanoTime) implements OrderResult {}

  record Failed(String cause, boolean badInput) implements OrderResult {}

  /** The coordinator's own word for an order whose worker has gone. */
  record Lost() implements OrderResult {}
}
