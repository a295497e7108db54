package org.troupe.emulator.internal.engine.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Packet;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.monitoring.internal.counters.Counts;
import org.troupe.monitoring.internal.counters.Tally;
import org.troupe.monitoring.internal.result.RunResult.Lateness;

/** A run's actors and links under one clock. One thread drives it. */
public interface Engine extends AutoCloseable {

  /**
   * How far the run has come: every event before {@code now} has been handled.
   *
   * @param requests made so far, warm-up included
   * @param firstMeasuredAt when the first measured request was made, or {@code Nanos.NEVER}
   * @param lastRequestAt when the workload's last request was made, or {@code Nanos.NEVER}
   */
  record Progress(long now, long requests, long firstMeasuredAt, long lastRequestAt) {}

  /**
   * A copy of the counters.
   *
   * @param measuredFaceBytes by face; empty, like the tally's histograms, unless it was read in
   *     full
   */
  record Reading(Tally tally, long inFlight, long measuredInFlight, long[] measuredFaceBytes) {
    /** Adds up the threads of one JVM. */
    public static Reading of(
        boolean full, Stream<Tally> tallies, Stream<Event> queued, LinkStates links) {
      Tally sum = new Tally();
      tallies.forEach(full ? sum::addAll : sum::addCounts);
      List<Packet> packets =
          queued.filter(Packet.class::isInstance).map(Packet.class::cast).toList();
      long measured = packets.stream().filter(Packet::measured).count();
      return new Reading(sum, packets.size(), measured, full ? links.measuredBytes() : new long[0]);
    }

    /** Adds another JVM's reading, into this one's tally and array. */
    public Reading add(Reading other) {
      tally.addAll(other.tally);
      Arrays.setAll(
          measuredFaceBytes, face -> measuredFaceBytes[face] + other.measuredFaceBytes[face]);
      return new Reading(
          tally,
          inFlight + other.inFlight,
          measuredInFlight + other.measuredInFlight,
          measuredFaceBytes);
    }
  }

  /** How the engine used the machine. */
  record Usage(int partitions, long parallelWindows, @Nullable Lateness lateness) {}

  /**
   * Feeds requests and handles events, no further than {@code until}. It returns early after a
   * short step, and always stops one nanosecond after the workload's last request.
   */
  Progress advance(long until);

  /** Makes these changes now, in order. What actors report of them is ready on return. */
  void apply(List<NetworkChange> changes);

  /** What was reported since the last call, in order of time. */
  List<Observation> takeObservations();

  Reading read(boolean full);

  /** The counts alone, warm-up included. An engine may have a cheaper way to them. */
  default Counts totals() {
    return read(false).tally().total();
  }

  Usage usage();

  @Override
  void close();
}
