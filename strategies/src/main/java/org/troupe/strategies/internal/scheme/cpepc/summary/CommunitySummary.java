package org.troupe.strategies.internal.scheme.cpepc.summary;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.troupe.api.Interest;
import org.troupe.api.Router;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.BloomFilter;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.FingerprintChanges;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary.NameChanges;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage.Resend;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage.Update;

/** What a member believes the others to hold. It may be stale, and a filter may be wrong. */
public final class CommunitySummary {
  private final Router router;
  private final SummaryKind kind;

  /** By name or fingerprint. A member is listed once for each of its names that has it. */
  private final Int2ObjectMap<IntArrayList> holders = new Int2ObjectOpenHashMap<>();

  private final Int2ObjectMap<BloomFilter> filters = new Int2ObjectLinkedOpenHashMap<>(0);
  private int number;
  private boolean awaitsWhole;

  public CommunitySummary(Router router, SummaryKind kind) {
    this.router = router;
    this.kind = kind;
  }

  /** A member that seems to hold the name and has a route, or {@link Interest#NOT_STEERED}. */
  public int holder(int name) {
    if (kind == SummaryKind.BLOOM) {
      for (BloomFilter filter : filters.values()) {
        if (filter.mayHold(name) && router.canReach(filter.member())) {
          return filter.member();
        }
      }
      return Interest.NOT_STEERED;
    }
    IntArrayList listed =
        holders.get(kind == SummaryKind.DELTAS ? name : FingerprintChanges.of(name));
    for (int i = 0; listed != null && i < listed.size(); i++) {
      if (router.canReach(listed.getInt(i))) {
        return listed.getInt(i);
      }
    }
    return Interest.NOT_STEERED;
  }

  public void apply(Update update) {
    if (update.whole()) {
      clear();
      awaitsWhole = false;
    } else if (update.number() != number + 1 && !awaitsWhole) {
      askForWhole();
    }
    number = update.number();
    update.stores().forEach(this::apply);
  }

  private void apply(StoreSummary store) {
    int member = store.member();
    if (store instanceof NameChanges names) {
      for (int name : names.removed()) {
        remove(name, member);
      }
      for (int name : names.added()) {
        add(name, member);
      }
    } else if (store instanceof FingerprintChanges prints) {
      for (char print : prints.removed()) {
        remove(print, member);
      }
      for (char print : prints.added()) {
        add(print, member);
      }
    } else {
      filters.put(member, (BloomFilter) store);
    }
  }

  private void add(int key, int member) {
    holders.computeIfAbsent(key, absent -> new IntArrayList(1)).add(member);
  }

  private void remove(int key, int member) {
    IntArrayList listed = holders.get(key);
    if (listed != null && listed.rem(member) && listed.isEmpty()) {
      holders.remove(key);
    }
  }

  /** The leader names the last Update that it sent. Links keep order, so that should be here. */
  public void expect(int lastSent) {
    if (awaitsWhole || lastSent != number) {
      askForWhole();
    }
  }

  /** A new leader will send a whole Update. Until then the old summary is better than none. */
  public void awaitWhole() {
    awaitsWhole = true;
  }

  public void clear() {
    holders.clear();
    filters.clear();
  }

  private void askForWhole() {
    awaitsWhole = true;
    router.count("summary_resends", 1);
    router.tellLeader(new Resend());
  }
}
