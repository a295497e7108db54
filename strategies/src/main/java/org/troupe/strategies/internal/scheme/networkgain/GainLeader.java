package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.Message;
import org.troupe.api.Question;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Digest;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Schedule;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Sync;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Update;
import org.troupe.strategies.internal.scheme.networkgain.plan.Region;

/**
 * A leader: it merges its members' Reports for the root, hands Digests down, and keeps a copy of
 * the plan for those who missed one.
 */
final class GainLeader implements LeaderLogic {
  private final Leader leader;
  private final GainDeployment deployment;
  private final Region region;
  private final List<Integer> members;
  private final RootElection election;
  private final ReportBuilder gathered = new ReportBuilder();
  private final Int2ObjectOpenHashMap<Placed> plan = new Int2ObjectOpenHashMap<>();
  private long version = Update.NOTHING;
  private Schedule schedule;
  private int batch;

  GainLeader(Leader leader, GainDeployment deployment) {
    this.leader = leader;
    this.deployment = deployment;
    region = deployment.regions().of(leader.community());
    members = deployment.communities().get(leader.community()).members();
    schedule = new Schedule(region.shortestRound(), region.shortestRound());
    election =
        new RootElection(leader, region, () -> new RegionRoot(leader, deployment, this::publish));
  }

  @Override
  public void onMessage(int member, Message message) {
    if (gathered.routers() == 0) {
      int awaited = batch;
      leader.after(region.leaderTimeout(), () -> passUp(awaited));
    }
    gathered.add((Report) message);
    if (gathered.routers() >= members.size()) {
      passUp(batch);
    }
  }

  private void passUp(int awaited) {
    if (awaited != batch) {
      return;
    }
    batch++;
    election.standInIfSilent(
        Math.max(schedule.length(), hasPlan() ? 0 : deployment.longestRound()));
    RegionRoot root = election.ownRoot();
    if (root == null) {
      leader.sendToLeader(election.rootCommunity(), gathered.take());
    } else {
      root.receive(leader.community(), gathered.take());
    }
  }

  @Override
  public void onQuestion(Question question) {
    leader.answer(question, catchUp(((Sync) question.message()).version()));
  }

  private Digest catchUp(long held) {
    boolean hasNews = hasPlan() && version != held;
    Update whole = hasNews ? new Update(Update.NOTHING, version, List.copyOf(plan.values())) : null;
    return new Digest(whole, schedule, false, null);
  }

  @Override
  public void onPeerMessage(int community, Message message) {
    RegionRoot root = election.ownRoot();
    if (message instanceof Digest digest) {
      if (election.follow(community, hasPlan(), schedule.length())) {
        passDown(digest);
      }
    } else if (root != null && message instanceof Report report) {
      root.receive(community, report);
    } else if (root != null && message instanceof Sync sync) {
      leader.sendToLeader(community, catchUp(sync.version()));
    }
  }

  @Override
  public void onNewPeer(int community) {
    if (election.ownRoot() != null && deployment.regions().of(community).equals(region)) {
      leader.sendToLeader(community, catchUp(Update.NOTHING));
    }
  }

  private boolean hasPlan() {
    return version != Update.NOTHING;
  }

  private void publish(Digest digest) {
    for (int i = 0; i < region.communities; i++) {
      if (region.firstCommunity + i != leader.community()) {
        leader.sendToLeader(region.firstCommunity + i, digest);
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
      leader.sendToLeader(election.rootCommunity(), new Sync(version));
      forMembers = new Digest(null, schedule, digest.asksWhatIsHeld(), digest.reach());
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
