package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Data;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Leadership;
import org.troupe.api.Message;
import org.troupe.api.Pending;
import org.troupe.api.Policy;
import org.troupe.api.Router;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.eviction.Lru;
import org.troupe.strategies.internal.popularity.CappedCounts;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Digest;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.RouterReport;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Schedule;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Sync;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Update;
import org.troupe.strategies.internal.scheme.networkgain.plan.Region;

/** A member: it reports its consumers' requests, steers them by the plan, and keeps its share. */
sealed class GainRouter implements Strategy permits AdaptiveRouter {
  /** Marks an Interest that has already missed at one holder. */
  enum Detour implements Header {
    TAKEN;

    @Override
    public int bytes() {
      return 1;
    }
  }

  static final int NOBODY = -1;
  private static final int[] NO_NAMES = {};

  final Router router;
  final GainDeployment deployment;
  final Region region;
  final int place;
  final PlannedStore store;
  private final ReportBuilder gathered = new ReportBuilder();

  /** For each name, the nearest other holder, if it is within {@link #farthest}. */
  final Int2IntOpenHashMap hints = new Int2IntOpenHashMap();

  private long version = Update.NOTHING;
  private Schedule schedule;
  private long nextReport;
  private int requests;
  private boolean owesInventory;

  GainRouter(Router router, GainDeployment deployment) {
    this.router = router;
    this.deployment = deployment;
    region = deployment.regions().of(router.community());
    place = region.place(router.id());
    store = new PlannedStore(router);
    hints.defaultReturnValue(NOBODY);
    schedule = new Schedule(region.shortestRound(), region.shortestRound());
    awaitEndOfRound();
  }

  @Override
  public Policy policy() {
    int capacity = Math.max(1, deployment.setup().capacity(router.id()));
    return new Lru().create(capacity, router.random(), deployment.setup());
  }

  @Override
  public void onInterest(Interest interest) {
    if (interest.hops() == 1) {
      gathered.add(interest.name(), 1);
      requests = CappedCounts.sum(requests, 1);
    }
  }

  @Override
  public @Nullable Header onHit(Interest interest) {
    store.touch(interest.name());
    return null;
  }

  /**
   * The consumer's router steers. A holder that has yet to fetch its copy tries one other holder,
   * which goes to the source, so a stale plan costs a detour and never a loop.
   */
  @Override
  public void onMiss(Pending interest) {
    boolean secondTry = interest.steeredTo() == router.id() && interest.header() == null;
    if (secondTry) {
      interest.setHeader(Detour.TAKEN);
    }
    int holder = secondTry || steers(interest) ? holderFor(interest.name()) : NOBODY;
    if (holder == NOBODY) {
      interest.forward();
    } else {
      interest.steer(holder);
    }
  }

  boolean steers(Interest interest) {
    return interest.hops() == 1;
  }

  int holderFor(int name) {
    return hints.get(name);
  }

  /** The delay from which a holder is of no use. */
  float farthest(int name) {
    return deployment.costs().ofMiss(region, place, name);
  }

  @Override
  public void onData(Data data) {
    store.offer(data.name(), data.reachesConsumer());
  }

  @Override
  public void onEvicted(int name) {
    store.evicted(name);
  }

  private void awaitEndOfRound() {
    long end = schedule.endAfter(router.now());
    if (end != nextReport) {
      nextReport = end;
      router.after(Math.max(0, end - router.now()), () -> report(end));
    }
  }

  private void report(long end) {
    if (end != nextReport) {
      return;
    }
    gathered.add(
        new RouterReport(place, requests, owesInventory ? router.store().names() : NO_NAMES));
    router.tellLeader(gathered.take());
    store.onReport();
    requests = 0;
    owesInventory = false;
    router.after(
        region.routerTimeout(),
        () -> {
          if (nextReport == end) {
            awaitEndOfRound();
            sync();
          }
        });
  }

  /** Catches up. It is a question, so it is also how a dead leader is found out. */
  private void sync() {
    router.askLeader(new Sync(version), answer -> take((Digest) answer), () -> {});
  }

  @Override
  public void onMessage(int from, Message message) {
    take((Digest) message);
  }

  void take(Digest digest) {
    schedule = digest.schedule();
    awaitEndOfRound();
    owesInventory |= digest.asksWhatIsHeld();
    Update update = digest.update();
    if (update == null || update.version() == version) {
      return;
    }
    if (update.isWhole()) {
      dropPlan();
    }
    if (update.base() == version) {
      update.changes().forEach(change -> apply(change, update.isWhole()));
      version = update.version();
    } else {
      router.count("catch_ups", 1);
      sync();
    }
  }

  void apply(Placed change, boolean isOfWholePlan) {
    float[] delays = region.delays(place);
    float least = farthest(change.name());
    int nearest = NOBODY;
    boolean mine = false;
    for (int holder : change.holders()) {
      if (holder == place) {
        mine = true;
      } else if (delays[holder] < least) {
        least = delays[holder];
        nearest = holder;
      }
    }
    store.plan(change.name(), mine);
    if (nearest == NOBODY) {
      hints.remove(change.name());
    } else {
      hints.put(change.name(), region.router(nearest));
    }
  }

  void dropPlan() {
    hints.clear();
    store.dropPlan();
    version = Update.NOTHING;
  }

  @Override
  public void onLeadershipChange() {
    if (router.leadership() == Leadership.LED) {
      owesInventory = true;
      sync();
    } else if (router.leadership() == Leadership.ALONE) {
      dropPlan();
    }
  }
}
