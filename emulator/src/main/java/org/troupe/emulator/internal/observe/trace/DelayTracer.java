package org.troupe.emulator.internal.observe.trace;

import java.nio.file.Path;
import java.util.List;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Observation.RequestEnded;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.model.Catalog;

/** ndnSIM's AppDelayTracer: two rows for each Data that reaches a consumer. */
final class DelayTracer extends Tracer {
  static final String FILE = "app-delays-trace.txt";

  private final Catalog catalog;
  private final List<String> names;

  DelayTracer(Plan plan, Path folder) {
    super(folder.resolve(FILE));
    this.catalog = plan.workload().catalog();
    this.names = NdnSimText.names(plan.network());
    writeCells(
        "Time", "Node", "AppId", "SeqNo", "Type", "DelayS", "DelayUS", "RetxCount", "HopCount");
  }

  @Override
  void accept(List<Observation> observations) {
    for (Observation observation : observations) {
      if (observation instanceof RequestEnded request && request.satisfied()) {
        row(request, "LastDelay", request.lastSentAt(), 1);
        row(request, "FullDelay", request.firstSentAt(), request.sendings());
      }
    }
  }

  private void row(RequestEnded request, String type, long since, int sendings) {
    long delay = request.time() - since;
    writeCells(
        NdnSimText.seconds(request.time()),
        names.get(request.node()),
        "0",
        sequenceNumber(request.name()),
        type,
        NdnSimText.seconds(delay),
        NdnSimText.real(delay / (double) Nanos.MICROSECOND),
        Integer.toString(sendings),
        Integer.toString(request.hops()));
  }

  /** The number that ends the name, as in ndnSIM, or else the name's place in the catalog. */
  private String sequenceNumber(int name) {
    String number = Long.toString(catalog.number(name));
    return catalog.label(name).endsWith(number) ? number : Integer.toString(name);
  }
}
