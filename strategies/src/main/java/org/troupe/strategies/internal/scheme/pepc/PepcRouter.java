package org.troupe.strategies.internal.scheme.pepc;

import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.troupe.api.Data;
import org.troupe.api.Interest;
import org.troupe.api.Router;
import org.troupe.api.Store;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.popularity.CappedCounts;

/** A router that counts the Interests it sees, and runs the admission test for itself. */
public final class PepcRouter implements Strategy {
  private final Router router;
  private final long period;
  private final PopularityTable table;
  private final RedAdmission admission;
  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private long periodEnd;

  public PepcRouter(Router router, PepcParameters parameters) {
    this.router = router;
    period = parameters.period();
    table = new PopularityTable(parameters);
    admission = new RedAdmission(parameters);
    periodEnd = period;
  }

  @Override
  public void onInterest(Interest interest) {
    closePastPeriods();
    CappedCounts.add(counts, interest.name(), 1);
  }

  @Override
  public void onData(Data data) {
    closePastPeriods();
    Store store = router.store();
    if (store.capacity() > 0
        && !store.contains(data.name())
        && admission.admits(data.name(), store.size(), store.capacity(), table)) {
      store.insert(data.name());
    }
  }

  /** Nobody sees the table between packets, so it needs no timer. */
  private void closePastPeriods() {
    long overdue = router.now() - periodEnd;
    if (overdue < 0) {
      return;
    }
    long silent = overdue / period;
    table.advance(1);
    Int2IntMaps.fastForEach(counts, count -> table.add(count.getIntKey(), count.getIntValue()));
    table.advance(silent);
    table.dropExpired();
    counts.clear();
    periodEnd += (silent + 1) * period;
  }
}
