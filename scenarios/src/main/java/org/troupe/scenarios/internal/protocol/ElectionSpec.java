package org.troupe.scenarios.internal.protocol;

import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.config.Value;

/**
 * The timers of elections, in nanoseconds.
 *
 * @param timeout how long a member waits for an answer, beyond two round trips
 * @param heartbeat the period of a leader's heartbeats; 0 for none
 * @param retry the pause before unanswered announcements and empty elections are repeated
 * @param standby the period at which a leader copies its state to a standby; 0 for none
 */
public record ElectionSpec(long timeout, long heartbeat, long retry, long standby) {
  public static ElectionSpec read(Section election) {
    return new ElectionSpec(
        election.get("timeout").time(Nanos.MICROSECOND),
        period(election.get("heartbeat"), Nanos.SECOND),
        election.get("retry").time(Nanos.MILLISECOND),
        period(election.get("standby"), 10 * Nanos.SECOND));
  }

  private static long period(Value value, long whenOn) {
    if (value.isOff() || value.is("0") || value.is("0s")) {
      return 0;
    }
    return value.isOn() ? whenOn : value.time(Nanos.MILLISECOND);
  }
}
