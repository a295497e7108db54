package org.troupe.strategies.internal.scheme.networkgain.plan;

/**
 * Notices that popularity has shifted: the share of a round's names that the plan holds falls far
 * below its usual level. It counts names and not requests, so a crowd on one new name is no shift.
 */
final class ShiftDetector {
  /** A round falls short by the names that it lacks of this part of the usual share. */
  private static final double EXPECTED = 0.7;

  /** Shortfalls add up, and surpluses pay them off (a CUSUM test), so small rounds tell too. */
  private static final double ALARM = 20;

  /** The usual share is a mean over about so many names, and so many for each router. */
  private static final double LEAST_MEMORY = 500;

  private static final double MEMORY_A_ROUTER = 8;

  /** It starts from so many unplanned names. */
  private static final double PRIOR = 20;

  private final double memory;
  private double usual;
  private double remembered = PRIOR;

  /** Since the shortfall was last paid off. They must not lower the level that they are held to. */
  private long names;

  private long planned;

  ShiftDetector(int routers) {
    memory = Math.max(LEAST_MEMORY, MEMORY_A_ROUTER * routers);
  }

  /** Takes in a round of so many names, of which so many were planned. */
  boolean notices(int itsNames, int itsPlanned) {
    names += itsNames;
    planned += itsPlanned;
    // Two standard errors less, so that a few lucky names set no level that the next must fail.
    double level = Math.max(0, usual - 2 * Math.sqrt(usual / remembered));
    double shortfall = EXPECTED * level * names - planned;
    if (shortfall > ALARM) {
      usual = 0;
      remembered = PRIOR;
    } else if (shortfall > 0) {
      return false;
    } else {
      usual = (usual * remembered + planned) / (remembered + names);
      remembered = Math.min(memory, remembered + names);
    }
    names = 0;
    planned = 0;
    return shortfall > ALARM;
  }
}
