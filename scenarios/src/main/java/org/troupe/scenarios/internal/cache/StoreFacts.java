package org.troupe.scenarios.internal.cache;

import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;

/**
 * What a store tells a built-in policy beyond the plug-in API.
 *
 * @param capacity in the store's own unit: entries or bytes
 * @param weight what a name takes up in that unit; at least 1
 * @param clock the router's time
 */
public record StoreFacts(int router, long capacity, IntUnaryOperator weight, LongSupplier clock) {
  /** A policy that needs them. It gets them once, before any other call. */
  public interface User {
    void open(StoreFacts store);
  }

  /** Those of a store that counts entries, for a policy that no store has opened. */
  public static StoreFacts ofEntries(int capacity) {
    return new StoreFacts(0, capacity, name -> 1, () -> 0);
  }

  public int weightOf(int name) {
    return weight.applyAsInt(name);
  }

  public StoreFacts withCapacity(long part) {
    return new StoreFacts(router, part, weight, clock);
  }
}
