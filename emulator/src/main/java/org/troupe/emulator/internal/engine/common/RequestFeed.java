package org.troupe.emulator.internal.engine.common;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.ToConsumer;
import org.troupe.actors.internal.packet.ToConsumer.Request;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.workload.mobility.Itineraries;
import org.troupe.scenarios.internal.workload.mobility.Stay;
import org.troupe.scenarios.internal.workload.model.Catalog;
import org.troupe.scenarios.internal.workload.model.RequestStream;
import org.troupe.scenarios.internal.workload.model.Workload;

/** A run's requests as messages, read one ahead so that the last is known to be the last. */
public final class RequestFeed implements AutoCloseable {
  private final RequestStream stream;
  private final Catalog catalog;
  private final BitSet askedFor = new BitSet();
  private final long openUntil;
  private final @Nullable Itineraries itineraries;

  /** By consumer: its stay at the time of its latest request. */
  private final Int2ObjectOpenHashMap<Stay> stays = new Int2ObjectOpenHashMap<>(0);

  /** That of the next request; null where consumers never move. */
  private @Nullable Stay stay;

  private long nextTime;
  private long taken;
  private long firstMeasuredAt = Nanos.NEVER;
  private long lastRequestAt = Nanos.NEVER;

  public RequestFeed(Plan plan) {
    Workload workload = plan.workload();
    itineraries = plan.context().itineraries();
    stream = workload.open();
    catalog = workload.catalog();
    openUntil = workload.openUntil();
    if (workload.rate() == 0 && openUntil > 0) {
      // Only applications ask, and there is no warm-up to wait for.
      firstMeasuredAt = 0;
      end(0);
    } else {
      readAhead(0);
    }
  }

  /** When the next request is made, or {@code Nanos.NEVER}. */
  public long nextTime() {
    return nextTime;
  }

  /** The node that takes the next request. */
  public int nextConsumer() {
    return stay == null ? stream.consumer() : stay.node();
  }

  public Event take() {
    int object = stream.name();
    Request request =
        new Request(
            taken,
            catalog.firstSegment(object),
            catalog.segments(object),
            stream.requestClass(),
            !askedFor.get(object),
            stream.measured());
    askedFor.set(object);
    taken += request.segments();
    if (request.measured() && firstMeasuredAt == Nanos.NEVER) {
      firstMeasuredAt = nextTime;
    }
    Event message = stay == null ? request : new ToConsumer.RequestDuring(stay, request);
    readAhead(nextTime);
    return message;
  }

  private void readAhead(long previousTime) {
    if (stream.next()) {
      nextTime = stream.time();
      if (itineraries != null) {
        stay =
            itineraries.at(nextTime, stays.computeIfAbsent(stream.consumer(), itineraries::first));
        stays.put(stream.consumer(), stay);
      }
    } else {
      end(previousTime);
    }
  }

  private void end(long lastTime) {
    nextTime = Nanos.NEVER;
    lastRequestAt = Math.max(lastTime, openUntil);
  }

  /** Whether this time, up to which requests have been taken, lies in the measured span. */
  public boolean isMeasuring(long time) {
    return time >= firstMeasuredAt && time <= lastRequestAt;
  }

  /** The segments of all requests so far. */
  public long taken() {
    return taken;
  }

  /** Known once the last request has been taken; until then {@code Nanos.NEVER}. */
  public long lastRequestAt() {
    return lastRequestAt;
  }

  public Engine.Progress progressAt(long now) {
    return new Engine.Progress(
        now, taken, firstMeasuredAt, now > lastRequestAt ? lastRequestAt : Nanos.NEVER);
  }

  @Override
  public void close() {
    stream.close();
  }
}
