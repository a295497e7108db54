package org.troupe.actors.internal.app;

import org.troupe.actors.internal.app.OpenInterests.Open;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.ForwardingHint;
import org.troupe.actors.internal.packet.InterestPacket;
import org.troupe.actors.internal.packet.NackPacket;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.actors.internal.packet.ToConsumer;
import org.troupe.actors.internal.packet.ToConsumer.Request;
import org.troupe.actors.internal.runtime.NodeActor;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.monitoring.internal.counters.PacketKind;
import org.troupe.scenarios.internal.common.Nanos;

/** Turns requests into Interests, sends them again after a time-out, and measures the wait. */
public final class ConsumerActor extends NodeActor<ToConsumer> {
  private static final int SENDING_BITS = 20;

  private final int face;
  private final int router;
  private final OpenInterests requests = new OpenInterests();

  public ConsumerActor(int id, RunContext context, Port port) {
    super(id, context, port);
    face = context.network().face(id, 0);
    router = context.network().routerOf(id);
  }

  @Override
  protected void onOther(ToConsumer message) {
    if (message instanceof Request request) {
      onRequest(request);

    } else if (message instanceof NackPacket nack) {
      onNack(nack);
    } else if (message == Signal.WAKE) {
      onTimeout();
    } else if (message == Signal.INSPECT) {
      port.report(new Observation.HostState(port.now(), id, digest(), 0));
    }
    port.wakeAt(deadline());
  }

  private void onRequest(Request request) {
    trace(-1, request.name());
    count(request, Count.REQUESTS);
    if (context.traced()) {
      port.report(new Observation.RequestIssued(port.now(), id, request.id(), request.name()));
    }
    express(requests.add(request, port.now()));
  }

  private void express(Open open) {
    Request request = open.request;
    open.lastSentAt = port.now();
    open.sendings++;
    InterestPacket interest =
        new InterestPacket(
            face,
            open.token,
            request.name(),
            context.catalog().sourceOf(request.name()),
            ForwardingHint.DIRECT,
            nonce(open),
            1,
            0,
            open.sendings > 1,
            request.measured(),
            null);
    port.send(face, interest, PacketKind.INTEREST, context.interestBytes(null), request.measured());
  }

  /** Unique rather than random, so that two requests are never taken for a loop. */
  private static long nonce(Open open) {
    return open.request.id() << SENDING_BITS | open.sendings;
  }

  @Override
  protected void onData(DataPacket data) {
    trace(data.provider(), data.name());
    Open open = requests.find(data.token(), data.name());
    if (open == null) {
      drop(data, DropCause.UNSOLICITED);
      return;
    }
    Request request = open.request;
    long waited = port.now() - open.firstSentAt;
    port.tally().latencies(request.measured()).record(waited);
    Counts counts = counts(request.measured());
    countSatisfied(counts, data, waited);
    int sourceHops = 1 + context.routes().hops(router, context.catalog().sourceOf(data.name()));
    counts.add(Count.SOURCE_HOPS, sourceHops);
    counts.add(Count.STRETCH_MILLIONTHS, Math.round(1e6 * data.hops() / sourceHops));
    if (context.hasClasses() && request.measured()) {
      countSatisfied(port.tally().ofClass(request.requestClass()), data, waited);
    }
    end(open, true, data.hops());
    port.wakeAt(deadline());
  }

  private void countSatisfied(Counts counts, DataPacket data, long waited) {
    counts.add(Count.SATISFIED, 1);
    counts.add(Count.CACHE_HITS, context.network().isRouter(data.provider()) ? 1 : 0);
    counts.add(Count.LATENCY_NANOS, waited);
    counts.add(Count.DATA_HOPS, data.hops());
  }

  private void onNack(NackPacket nack) {
    trace(-2, nack.name());
    Open open = requests.find(nack.token(), nack.name());
    if (open == null || nonce(open) != nack.nonce()) {
      drop(nack, DropCause.UNSOLICITED);
    } else if (nack.reason() == NackPacket.Reason.DUPLICATE || !mayRetry(open)) {
      // A fresh nonce cures a loop at once. A missing route or a full PIT needs the time-out's
      // wait.
      retryOrFail(open);
    }
  }

  private void onTimeout() {
    Open open = requests.oldest();
    while (open != null && deadline() <= port.now()) {
      trace(-3, open.request.name());
      retryOrFail(open);
      open = requests.oldest();
    }
  }

  private long deadline() {
    Open oldest = requests.oldest();
    return oldest == null ? Nanos.NEVER : oldest.lastSentAt + context.forwarding().lifetime();
  }

  private boolean mayRetry(Open open) {
    return open.sendings <= context.forwarding().retries();
  }

  private void retryOrFail(Open open) {
    if (mayRetry(open)) {
      count(open.request, Count.RETRANSMISSIONS);
      requests.moveToEnd(open);
      express(open);
    } else {
      count(open.request, Count.FAILED);
      end(open, false, 0);
    }
  }

  private void end(Open open, boolean satisfied, int hops) {
    requests.remove(open);
    if (context.traced()) {
      port.report(
          new Observation.RequestEnded(
              port.now(),
              id,
              open.request.id(),
              open.request.name(),
              satisfied,
              open.firstSentAt,
              open.lastSentAt,
              open.sendings,
              hops));
    }
  }

  private void count(Request request, Count count) {
    counts(request.measured()).add(count, 1);
    if (context.hasClasses() && request.measured()) {
      port.tally().ofClass(request.requestClass()).add(count, 1);
    }
  }

  @Override
  protected String describe() {
    return "consumer " + context.network().id(id);
  }
}
