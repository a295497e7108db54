package org.troupe.actors.internal.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.DataPacket;
import org.troupe.actors.internal.packet.Handover;
import org.troupe.actors.internal.packet.Handover.Missing;
import org.troupe.actors.internal.packet.Handover.Unfinished;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.actors.internal.packet.ToConsumer;
import org.troupe.actors.internal.packet.ToConsumer.Request;
import org.troupe.actors.internal.packet.ToConsumer.RequestDuring;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.scenarios.internal.transport.TransportSpec;
import org.troupe.scenarios.internal.workload.mobility.Itineraries;
import org.troupe.scenarios.internal.workload.mobility.Stay;

/**
 * The consumers that are now at the end of one access link. Actors and links stay where they are,
 * each in its partition, and a consumer moves as a {@link Handover} from one such actor to the
 * next.
 */
public final class MobileConsumerActor extends ConsumerActor {
  /** A consumer that is here, or whose requests have come ahead of it. */
  private static final class Visit {
    final Stay stay;
    final List<Unfinished> waiting = new ArrayList<>(0);
    boolean arrived;

    /** The path is new, so round trips are measured afresh, and windows start again. */
    final @Nullable RttEstimator roundTrips;

    Visit(Stay stay, @Nullable RttEstimator roundTrips) {
      this.stay = stay;
      this.roundTrips = roundTrips;
    }
  }

  private final Itineraries itineraries;
  private final Map<Stay, Visit> visits = new HashMap<>(2);
  private final PriorityQueue<Stay> departures =
      new PriorityQueue<>(
          2, Comparator.comparingLong(Stay::until).thenComparingInt(Stay::consumer));
  private final AbandonedInterests abandoned = new AbandonedInterests();

  public MobileConsumerActor(
      int id, RunContext context, Port port, TransportSpec transport, Itineraries itineraries) {
    super(id, context, port, transport);
    this.itineraries = itineraries;
  }

  @Override
  protected void onOther(ToConsumer message) {
    if (message instanceof RequestDuring during) {
      onRequest(during.request(), visit(during.stay()));
    } else if (message instanceof Handover handover) {
      onHandover(handover, visit(handover.stay()));
    } else if (message == Signal.WAKE) {
      while (!departures.isEmpty() && departures.element().until() <= port.now()) {
        leave(visit(departures.remove()));
      }
    }
    super.onOther(message);
  }

  @Override
  long nextAlarm() {
    long deadline = super.nextAlarm();
    return departures.isEmpty() ? deadline : Math.min(deadline, departures.element().until());
  }

  private Visit visit(Stay stay) {
    return visits.computeIfAbsent(stay, key -> new Visit(key, newEstimator(null)));
  }

  private void onRequest(Request request, Visit visit) {
    trace(-1, request.name());
    long now = port.now();
    if (visit.arrived) {
      proceed(download(request, now, visit.roundTrips, visit.stay));
      return;
    }
    countIssued(request, request.id(), request.name());
    counter.add(request, Count.HANDOVER_DELAYED, 1);
    Missing first = new Missing(0, now, 0, 0, 0, false, false);
    visit.waiting.add(new Unfinished(request, now, 1, 0, 0, List.of(first)));
    goOn(visit);
  }

  private void onHandover(Handover handover, Visit visit) {
    visit.waiting.addAll(0, handover.downloads());
    if (!handover.straggler()) {
      visit.arrived = true;
      departures.add(visit.stay);
      if (visit.stay.number() > 0) {
        trace(-4, visit.stay.consumer());
        counts(port.measuring()).add(Count.HANDOVERS, 1);
      }
    }
    goOn(visit);
  }

  private void goOn(Visit visit) {
    if (visit.arrived) {
      visit.waiting.forEach(unfinished -> resume(unfinished, visit));
      visit.waiting.clear();
    } else if (port.now() >= visit.stay.until()) {
      visits.remove(visit.stay);
      handOver(visit.stay, true, visit.waiting);
    }
  }

  private void resume(Unfinished state, Visit visit) {
    Download download = download(state.request(), state.startedAt(), visit.roundTrips, visit.stay);
    download.resume(state);
    long leftAt = visit.stay.from() - itineraries.gap();
    for (Missing missing : state.missing()) {
      OpenInterest open = new OpenInterest(download, missing);
      interests.add(open);
      download.askAgain(open);
      long waited = visit.stay.from() - Math.max(leftAt, open.firstSentAt);
      counter.add(state.request(), Count.HANDOVER_WAIT_NANOS, Math.max(0, waited));
    }
    proceed(download);
  }

  private void leave(Visit visit) {
    trace(-5, visit.stay.consumer());
    visits.remove(visit.stay);
    Map<Long, List<OpenInterest>> byDownload = new TreeMap<>();
    for (OpenInterest open : interests.all()) {
      if (visit.stay.equals(open.download.stay)) {
        byDownload.computeIfAbsent(open.download.request.id(), key -> new ArrayList<>()).add(open);
      }
    }
    List<Unfinished> carried = new ArrayList<>();
    for (List<OpenInterest> missing : byDownload.values()) {
      Download download = missing.get(0).download;
      missing.forEach(this::abandon);
      if (download.hasFailed() || missing.stream().anyMatch(this::isOverdue)) {
        missing.forEach(this::fail);
        proceed(download);
      } else {
        missing.forEach(interests::remove);
        carried.add(download.suspend(missing.stream().map(OpenInterest::suspend).toList()));
      }
    }
    handOver(visit.stay, false, carried);
  }

  /** Sending it again is no fault of the network's, so it uses up no retry. */
  private void abandon(OpenInterest open) {
    if (open.inFlight) {
      open.interrupted = true;
      open.abandoned = true;
      open.tries--;
      // Its PIT entry lasts a lifetime, and the rest allows for the access link.
      abandoned.add(open, port.now(), port.now() + 2 * context.forwarding().lifetime());
    }
  }

  /**
   * Without this limit, a consumer whose stays are shorter than a round trip would ask for ever.
   */
  private boolean isOverdue(OpenInterest open) {
    long lifetimes = (port.now() - open.firstSentAt) / context.forwarding().lifetime();
    return lifetimes > context.forwarding().retries();
  }

  private void handOver(Stay last, boolean straggler, List<Unfinished> downloads) {
    Stay next = itineraries.after(last);
    Handover handover = new Handover(next, straggler, List.copyOf(downloads));
    if (context.traced()) {
      port.report(new Observation.HandedOver(port.now(), id, handover));
    }
    port.handOver(Math.max(port.now(), next.from()), next.node(), handover);
  }

  @Override
  void begin(OpenInterest open) {
    if (!open.resumed) {
      super.begin(open);
    }
  }

  @Override
  void express(OpenInterest open) {
    if (open.abandoned) {
      open.abandoned = false;
      counter.add(open.download.request, Count.HANDOVER_RESENT, 1);
    }
    super.express(open);
  }

  @Override
  protected void onData(DataPacket data) {
    OpenInterest open = interests.find(data.token(), data.name());
    if (open == null && abandoned.remove(data, port.now())) {
      counts(data.measured()).add(Count.HANDOVER_LOST_DATA, 1);
    } else if (open != null && open.interrupted) {
      Request request = open.download.request;
      counter.add(request, Count.INTERRUPTED_SATISFIED, 1);
      counter.add(request, Count.INTERRUPTED_NANOS, port.now() - open.firstSentAt);
      counter.add(
          request, Count.INTERRUPTED_HITS, context.network().isRouter(data.provider()) ? 1 : 0);
    }
    super.onData(data);
  }

  @Override
  void fail(OpenInterest open) {
    counter.add(open.download.request, Count.INTERRUPTED_FAILED, open.interrupted ? 1 : 0);
    super.fail(open);
  }
}
