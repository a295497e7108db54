package org.troupe.actors.internal.packet;

import org.troupe.api.Interest;

/**
 * An Interest's target and how often it has been steered or taken a detour (its leg), packed into
 * an int.
 *
 * <p>Both are part of the PIT key. An entry therefore waits only on entries of a later leg, or of
 * the same leg and nearer the same target, so no steering can make entries wait in a circle.
 */
public final class ForwardingHint {
  /** The first leg, towards the source. */
  public static final int DIRECT = 0;

  private static final int TARGET_BITS = 22;
  private static final int LAST_LEG = -1 >>> TARGET_BITS;

  private ForwardingHint() {}

  /** What a hint adds to an Interest's size. A direct Interest carries none. */
  public static int bytes(int hint) {
    return hint == DIRECT ? 0 : Integer.BYTES;
  }

  /** The router that it is steered to, or {@link Interest#NOT_STEERED}. */
  public static int target(int hint) {
    return (hint & ((1 << TARGET_BITS) - 1)) - 1;
  }

  /** Whether a leg may be spent on a detour. Half of them are kept for the schemes' steering. */
  public static boolean hasSpareLegs(int hint) {
    return hint >>> TARGET_BITS < LAST_LEG / 2;
  }

  /** The next leg, to a router or, for {@link Interest#NOT_STEERED}, to the source. */
  public static int turn(int hint, int target) {
    int leg = hint >>> TARGET_BITS;
    if (leg == LAST_LEG) {
      throw new IllegalStateException("an Interest changed course " + LAST_LEG + " times");
    }
    return (leg + 1) << TARGET_BITS | (target + 1);
  }
}
