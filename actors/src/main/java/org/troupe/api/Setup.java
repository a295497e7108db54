package org.troupe.api;

import java.util.function.Supplier;

/** What a scheme or policy may know before a run starts. */
public interface Setup {
  /** The scenario's value for one of the parameters in {@link About}, or its default. */
  <T> T get(Parameter<T> parameter);

  /** An error to throw for a value that does not fit the map or the other parameters. */
  RuntimeException invalid(Parameter<?> parameter, String cause);

  /** The map. */
  NetworkMap map();

  /** The names. */
  Names names();

  /** The entries that the scenario gives a router's store; by the mean object if sized in bytes. */
  int capacity(int router);

  /** Mean requests a second over the whole network. */
  double requestRate();

  /** The workload's Zipf exponent, or NaN for a trace. */
  double zipfAlpha();

  /** Whether the run uses a feature, for a scheme that can honour it with only some parameters. */
  default boolean uses(Feature feature) {
    return false;
  }

  /** Tells the user, before the run and in its result, of something assumed or costly. */
  void note(String text);

  /**
   * Computes an immutable value once for all runs of a sweep that have this map and an equal key.
   * The value must depend on nothing else, and {@code compute} must make no notes.
   */
  <T> T shared(Record key, Class<T> type, Supplier<T> compute);
}
