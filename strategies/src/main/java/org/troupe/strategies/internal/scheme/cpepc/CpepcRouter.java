package org.troupe.strategies.internal.scheme.cpepc;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Data;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Leadership;
import org.troupe.api.Message;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Evicted;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Holder;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Inventory;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.NoData;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Offer;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Receipt;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Recount;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Search;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Searched;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Store;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.WithContent;
import org.troupe.strategies.internal.scheme.cpepc.summary.CommunitySummary;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage;
import org.troupe.strategies.internal.scheme.pepc.PepcRouter;

/** A member of a community: the paper's Algorithm 3, and the router's side of Algorithm 4. */
final class CpepcRouter implements Strategy {

  private final Router router;
  private final CpepcDeployment deployment;
  private final boolean hasStore;
  private final long startedAt;

  // Both are null if it asks the leader.
  private final @Nullable CommunitySummary summary;
  private final @Nullable SearchReports reports;

  /** The serial number of the leader's latest message. */
  private int seen;

  private int checksum;

  /** Decides while the community has no leader. */
  private @Nullable PepcRouter alone;

  CpepcRouter(Router router, CpepcDeployment deployment) {
    this.router = router;
    this.deployment = deployment;
    hasStore = deployment.capacities()[router.id()] > 0;
    startedAt = router.now();
    boolean asks = deployment.search() == SearchMode.ASK;
    summary = asks ? null : new CommunitySummary(router, deployment.summary());
    reports = asks ? null : new SearchReports(router, deployment, this::report, this::onReceipt);
  }

  @Override
  public void onInterest(Interest interest) {
    if (alone != null) {
      alone.onInterest(interest);
    }
  }

  @Override
  public @Nullable Header onHit(Interest interest) {
    return null;
  }

  /** Algorithm 3, from line 4. */
  @Override
  public void onMiss(Pending interest) {
    VisitedLeaders asked =
        interest.header() instanceof VisitedLeaders some ? some : VisitedLeaders.NOBODY;
    if (interest.steeredTo() != Interest.NOT_STEERED) {
      // On its way to a holder; or this is the holder, and it has just evicted the name.
      if (reports != null && interest.steeredTo() == router.id()) {
        router.count("summary_detours", 1);
        // The directory may be wrong too, and only this router's checksum can show it.
        reports.schedule();
      }
      interest.forward();
    } else if (asked.includes(router.community())) {
      if (hasStore && asked.needsEntryIn(router.community())) {
        interest.mark();
        interest.setHeader(new VisitedLeaders(asked.communities(), false));
      }
      interest.forward();
    } else {
      search(interest, asked);
    }
  }

  private void search(Pending interest, VisitedLeaders asked) {
    boolean takesCopy =
        deployment.copy() != CopyPlacement.HOME_ONLY || asked.communities().length == 0;
    if (takesCopy) {
      interest.mark();
    }
    interest.setHeader(asked.and(router.community(), takesCopy && !hasStore));
    if (summary == null || reports == null) {
      interest.askLeader(
          new Search(interest.name(), seen, checksum),
          reply -> follow(reply, interest),
          interest::forward);
      return;
    }
    reports.count(interest.name());
    // The header now names this community, so a wrong holder cannot search it again.
    int holder = summary.holder(interest.name());
    if (holder == Interest.NOT_STEERED) {
      interest.forward();
    } else {
      interest.steer(holder);
    }
  }

  private Message report(int[] names, int[] counts) {
    return new Searched(names, counts, seen, checksum);
  }

  private void onReceipt(Message reply) {
    Receipt receipt = (Receipt) reply;
    seen = receipt.serial();
    Objects.requireNonNull(summary).expect(receipt.update());
  }

  private void follow(Message reply, Pending interest) {
    if (reply instanceof Holder holder) {
      seen = holder.serial();
      interest.steer(holder.member());
    } else {
      seen = ((NoData) reply).serial();
      interest.forward();
    }
  }

  @Override
  public void onData(Data data) {
    if (alone != null) {
      alone.onData(data);
    } else if (deployment.copy().needsPassedRouters() && lacks(data.name())) {
      data.setHeader(
          new PassedRouters(router.community(), router.id(), router.now(), passed(data)));
    }
  }

  /** Algorithm 4, lines 4 and 5. */
  @Override
  public void afterData(Data data) {
    if (alone == null && lacks(data.name()) && (summary == null || mayBeAdmitted(data))) {
      PassedRouters passed = data.isMarked() ? passed(data) : null;
      PassedRouters upstream = passed == null ? null : passed.earlier();
      router.tellLeader(
          deployment.outgoing(
              new Offer(data.name(), data.isMarked(), router.now(), upstream, seen, checksum)));
    }
  }

  /** The leader tests only the entry router's Offer, and only for a name that no member holds. */
  private boolean mayBeAdmitted(Data data) {
    return data.isMarked()
        && !(data.isFromCache()
            && deployment.members(router.community()).contains(data.provider()));
  }

  private boolean lacks(int name) {
    return hasStore && !router.store().contains(name);
  }

  private @Nullable PassedRouters passed(Data data) {
    return data.header() instanceof PassedRouters passed && passed.community() == router.community()
        ? passed
        : null;
  }

  @Override
  public void onMessage(int from, Message message) {
    if (message instanceof Store order) {
      store(order, order.at() >= startedAt && router.now() - order.at() <= deployment.hold());
    } else if (message instanceof WithContent carrier) {
      store((Store) carrier.message(), true);
    } else if (message instanceof Recount recount) {
      seen = recount.serial();
      sendInventory();
    } else if (summary != null && message instanceof SummaryMessage.Update update) {
      summary.apply(update);
    }
  }

  private void store(Store order, boolean hasData) {
    seen = order.serial();
    if (router.store().contains(order.name())) {
      return;
    }
    if (hasData && router.store().insert(order.name())) {
      checksum += CacheDirectory.hash(order.name());
    } else {
      router.count("stores_declined", 1);
      router.tellLeader(new Evicted(order.name()));
    }
  }

  @Override
  public void onEvicted(int name) {
    checksum -= CacheDirectory.hash(name);
    router.tellLeader(new Evicted(name));
  }

  @Override
  public void onLeadershipChange() {
    if (router.leadership() == Leadership.LED) {
      alone = null;
      seen = 0;
      sendInventory();
    } else if (router.leadership() == Leadership.ALONE && alone == null) {
      alone = new PepcRouter(router, deployment.pepc());
      if (summary != null) {
        summary.clear();
      }
    }
  }

  private void sendInventory() {
    int[] names = router.store().names();
    checksum = Arrays.stream(names).map(CacheDirectory::hash).sum();
    router.tellLeader(new Inventory(names, seen));
    if (summary != null) {
      summary.awaitWhole();
    }
  }
}
