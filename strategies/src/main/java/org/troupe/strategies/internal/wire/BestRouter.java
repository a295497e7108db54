package org.troupe.strategies.internal.wire;

import org.troupe.api.Header;
import org.troupe.api.Pending;

/** The router of highest score so far. Each scheme has its own record, so scores never mix. */
public interface BestRouter extends Header {
  double score();

  /** Becomes the Interest's header, if its score is above 0 and the best so far. */
  default void offerTo(Pending interest) {
    boolean rivalled = getClass().isInstance(interest.header());
    if (score() > (rivalled && interest.header() instanceof BestRouter best ? best.score() : 0)) {
      interest.setHeader(this);
    }
  }

  @Override
  default int bytes() {
    return 12;
  }
}
