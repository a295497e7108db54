package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.Message;
import org.troupe.api.Question;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Digest;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Schedule;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Sync;
import org.troupe.strategies.internal.scheme.networkgain.GainMessage.Update;

/**
 * A leader: it merges its members' Reports for the root, hands Digests down, and keeps a copy of
 * the plan for those who missed one.
 *
 * <p>The leader of a region's first community is its root, so an election there replaces the root.
 * If no root is heard for some rounds, the other leaders stand in, in their order.
 */
final class GainLeader implements LeaderLogic {
  private static final int SILENT_ROUNDS = 2;

  /** Leaders further down the order than this wait no longer; the worse of two roots yields. */
  private static final int LONGEST_STAGGER = 6;

  private final Leader leader;
  private final GainDeployment deployment;
  private final Region region;
  private final List<Integer> members;
  private final ReportBuilder tally = new ReportBuilder();
  private final Int2ObjectOpenHashMap<Placed> plan = new Int2ObjectOpenHashMap<>();
  private long version = Update.NOTHING;
  private Schedule schedule;
  private int batch;

  private int rootCommunity;
  private long rootHeardAt;
  private @Nullable RegionRoot root;

  GainLeader(Leader leader, GainDeployment deployment) {
    this.leader = leader;
    this.deployment = deployment;
    region = deployment.regions().of(leader.community());
    members = deployment.communities().get(leader.community()).members();
    schedule = new Schedule(region.shortestRound(), region.shortestRound());
    rootCommunity = region.firstCommunity();
    rootHeardAt = leader.now();
    if (leader.community() == rootCommunity) {
      becomeRoot(leader.isSuccessor());
    }
  }

  private void becomeRoot(boolean inherits) {
    rootCommunity = leader.community();
    root = new RegionRoot(leader, deployment, this::publish);
    root.start(inherits);
  }

  @Override
  public void onMessage(int member, Message message) {
    if (tally.routers() == 0) {
      int awaited = batch;
      leader.after(region.leaderPatience(), () -> passUp(awaited));
    }
    tally.add((Report) message);
    if (tally.routers() >= members.size()) {
      passUp(batch);
    }
  }

  private void passUp(int awaited) {
    if (awaited != batch) {
      return;
    }
    batch++;
    int stagger = Math.min(LONGEST_STAGGER, leader.community() - region.firstCommunity());
    long round =
        Math.max(schedule.length(), version == Update.NOTHING ? deployment.longestRound() : 0);
    if (root == null && leader.now() - rootHeardAt > (SILENT_ROUNDS + stagger) * (double) round) {
      leader.count("stand_in_roots", 1);
      becomeRoot(true);
    }
    if (root == null) {
      leader.sendToLeader(rootCommunity, tally.take());
    } else {
      root.receive(leader.community(), tally.take());
    }
  }

  @Override
  public void onQuestion(Question question) {
    leader.answer(question, catchUp(((Sync) question.message()).version()));
  }

  private Digest catchUp(long held) {
    boolean hasNews = version != Update.NOTHING && version != held;
    Update whole = hasNews ? new Update(Update.NOTHING, version, List.copyOf(plan.values())) : null;
    return new Digest(whole, schedule, false);
  }

  @Override
  public void onPeerMessage(int community, Message message) {
    if (message instanceof Digest digest) {
      hear(community, digest);
    } else if (root != null && message instanceof Report report) {
      root.receive(community, report);
    } else if (root != null && message instanceof Sync sync) {
      leader.sendToLeader(community, catchUp(sync.version()));
    }
  }

  @Override
  public void onNewPeer(int community) {
    if (root != null && deployment.regions().of(community).equals(region)) {
      leader.sendToLeader(community, catchUp(Update.NOTHING));
    }
  }

  private void hear(int community, Digest digest) {
    boolean rootIsSilent =
        version == Update.NOTHING
            || leader.now() - rootHeardAt > (double) SILENT_ROUNDS * schedule.length();
    if (community > rootCommunity && (root != null || !rootIsSilent)) {
      return;
    }
    if (root != null) {
      root.stop();
      root = null;
    }
    rootCommunity = community;
    rootHeardAt = leader.now();
    passDown(digest);
  }

  private void publish(Digest digest) {
    for (int i = 0; i < region.communities(); i++) {
      if (region.firstCommunity() + i != leader.community()) {
        leader.sendToLeader(region.firstCommunity() + i, digest);
      }
    }
    passDown(digest);
  }

  private void passDown(Digest digest) {
    schedule = digest.schedule();
    Update update = digest.update();
    Digest forMembers = digest;
    if (update != null && !apply(update)) {
      leader.count("catch_ups", 1);
      leader.sendToLeader(rootCommunity, new Sync(version));
      forMembers = new Digest(null, schedule, digest.asksWhatIsHeld());
    }
    for (int member : members) {
      leader.send(member, forMembers);
    }
  }

  private boolean apply(Update update) {
    if (update.isWhole()) {
      plan.clear();
    } else if (update.base() != version) {
      return false;
    }
    for (Placed change : update.changes()) {
      if (change.holders().length == 0) {
        plan.remove(change.name());
      } else {
        plan.put(change.name(), change);
      }
    }
    version = update.version();
    return true;
  }
}
