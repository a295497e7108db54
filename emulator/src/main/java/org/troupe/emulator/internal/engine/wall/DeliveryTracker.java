package org.troupe.emulator.internal.engine.wall;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.runtime.ActorFailure;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.scenarios.internal.common.Nanos;

/**
 * All that the timer's thread and the actors' threads share. It counts the messages in mailboxes,
 * so the timer knows when no actor runs, and may then touch what they touch.
 */
final class DeliveryTracker {
  private static final long AWAKE = Long.MIN_VALUE;
  private static final long LONGEST_PARK = 50 * Nanos.MILLISECOND;

  private final List<@Nullable ActorRef<Delivery>> mailboxes;
  private final AtomicInteger unhandled = new AtomicInteger();
  private final Queue<Delivery> scheduled = new ConcurrentLinkedQueue<>();
  private final Queue<Delivery> held = new ConcurrentLinkedQueue<>();
  private final Queue<Observation> observations = new ConcurrentLinkedQueue<>();
  private final Queue<ThreadCounters> allCounters = new ConcurrentLinkedQueue<>();
  private final ThreadLocal<ThreadCounters> ownCounters =
      ThreadLocal.withInitial(this::newCounters);
  private final AtomicReference<@Nullable ActorFailure> failure = new AtomicReference<>();
  private volatile Thread timer = Thread.currentThread();
  private volatile long sleepsUntil = AWAKE;
  private volatile boolean awaitsQuiet;
  private volatile boolean holding;
  private volatile boolean measuring;

  DeliveryTracker(int actors) {
    mailboxes = new ArrayList<>(Collections.nCopies(actors, null));
  }

  void open(int actor, ActorRef<Delivery> mailbox) {
    mailboxes.set(actor, mailbox);
  }

  /** Puts a delivery in its mailbox now. */
  void send(Delivery delivery) {
    if (holding) {
      held.add(delivery);
    } else {
      tell(delivery);
    }
  }

  private void tell(Delivery delivery) {
    unhandled.incrementAndGet();
    Objects.requireNonNull(mailboxes.get(delivery.to())).tell(delivery);
  }

  /** Sends these, and then what follows from them, round by round: none overtakes a cause. */
  void sendInRounds(List<Delivery> first) {
    holding = true;
    for (List<Delivery> round = first; !round.isEmpty(); round = drain(held)) {
      round.forEach(this::tell);
      awaitQuiet();
    }
    holding = false;
  }

  /** Hands a delivery to the timer, and wakes it if it would sleep too long. */
  void schedule(Delivery delivery) {
    scheduled.add(delivery);
    if (delivery.due() < sleepsUntil) {
      LockSupport.unpark(timer);
    }
  }

  @Nullable Delivery takeScheduled() {
    return scheduled.poll();
  }

  void handled() {
    if (unhandled.decrementAndGet() == 0 && awaitsQuiet) {
      LockSupport.unpark(timer);
    }
  }

  int unhandled() {
    return unhandled.get();
  }

  /** Sleeps for a real span, or until something that is due before {@code until} is scheduled. */
  void sleep(long until, long realNanos) {
    timer = Thread.currentThread();
    sleepsUntil = until;
    if (scheduled.isEmpty()) {
      LockSupport.parkNanos(realNanos);
    }
    sleepsUntil = AWAKE;
  }

  /** Returns once no actor runs, and throws if one has failed. */
  void awaitQuiet() {
    timer = Thread.currentThread();
    awaitsQuiet = true;
    while (unhandled.get() > 0 && failure.get() == null) {
      LockSupport.parkNanos(LONGEST_PARK);
    }
    awaitsQuiet = false;
    ActorFailure cause = failure.get();
    if (cause != null) {
      throw cause;
    }
  }

  void fail(ActorFailure cause) {
    failure.compareAndSet(null, cause);
  }

  void report(Observation observation) {
    observations.add(observation);
  }

  List<Observation> takeObservations() {
    return drain(observations);
  }

  ThreadCounters ownCounters() {
    return ownCounters.get();
  }

  Collection<ThreadCounters> allCounters() {
    return allCounters;
  }

  private ThreadCounters newCounters() {
    ThreadCounters counters = new ThreadCounters();
    allCounters.add(counters);
    return counters;
  }

  boolean measuring() {
    return measuring;
  }

  void setMeasuring(boolean now) {
    if (measuring != now) {
      measuring = now;
    }
  }

  private static <T> List<T> drain(Queue<T> queue) {
    List<T> all = new ArrayList<>();
    for (T item = queue.poll(); item != null; item = queue.poll()) {
      all.add(item);
    }
    return all;
  }
}
