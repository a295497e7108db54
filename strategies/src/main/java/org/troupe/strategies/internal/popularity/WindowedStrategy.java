package org.troupe.strategies.internal.popularity;

import org.troupe.api.Interest;
import org.troupe.api.Strategy;

/** A strategy that keeps every Interest that it sees in a window. */
public interface WindowedStrategy extends Strategy {
  RequestWindow window();

  @Override
  default void onInterest(Interest interest) {
    window().add(interest.name());
  }
}
