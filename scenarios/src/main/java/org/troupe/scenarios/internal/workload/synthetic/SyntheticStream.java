package org.troupe.scenarios.internal.workload.synthetic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.synthetic.SyntheticSpec.Shift;

/** Merges flows by time, counts the requests, and shifts popularity. */
final class SyntheticStream implements RequestStream {
  private final PoissonFlow[] flows;
  private final int shifting;
  private final long warmup;
  private final long total;
  private final Shift shift;
  private final UniformRandomProvider shuffles;
  private long shiftAtCount;
  private long shiftAtTime;
  private long made;
  private long shifts;
  private long time;
  private int consumer;
  private int name;
  private int requestClass;

  SyntheticStream(List<PoissonFlow> flows, SyntheticSpec spec, UniformRandomProvider shuffles) {
    this.flows = flows.toArray(PoissonFlow[]::new);
    this.shuffles = shuffles;
    shifting = spec.classes().size();
    warmup = spec.warmup();
    total = Nanos.plus(warmup, spec.requests());
    shift = spec.shift();
    shiftAtCount = shift.requests();
    shiftAtTime = shift.nanos();
  }

  @Override
  public boolean next() {
    PoissonFlow flow = flows[0];
    for (int index = 1; index < flows.length; index++) {
      if (flows[index].due() < flow.due()) {
        flow = flows[index];
      }
    }
    if (made == total || flow.due() == Nanos.NEVER) {
      return false;
    }
    time = flow.due();
    if (made == shiftAtCount || time >= shiftAtTime) {
      shiftPopularity();
    }
    name = flow.drawName();
    consumer = flow.drawConsumer();
    requestClass = flow.requestClass();
    flow.advance();
    made++;
    return true;
  }

  /** Shifts that fall between the same two requests count as one. */
  private void shiftPopularity() {
    shifts++;
    for (int index = 0; index < shifting; index++) {
      flows[index].shift(shift.share(), shuffles);
    }
    shiftAtCount = Nanos.plus(made, shift.requests());
    shiftAtTime = Nanos.plus(time - time % shift.nanos(), shift.nanos());
  }

  long shifts() {
    return shifts;
  }

  int nameAt(int range, int rank) {
    return flows[range].nameAt(rank);
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public int consumer() {
    return consumer;
  }

  @Override
  public int name() {
    return name;
  }

  @Override
  public int requestClass() {
    return requestClass;
  }

  @Override
  public boolean measured() {
    return made > warmup;
  }

  @Override
  public void close() {}
}
