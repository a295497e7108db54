package org.troupe.strategies.internal.scheme.networkgain;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.troupe.api.Leader;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Digest;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Report;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Schedule;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Update;
import org.troupe.strategies.internal.scheme.networkgain.plan.Region;
import org.troupe.strategies.internal.scheme.networkgain.plan.RoundPlanner;

/** A region's root: it times the rounds, and turns each round's Reports into a Digest. */
final class RegionRoot {
  private final Leader leader;
  private final GainDeployment deployment;
  private final Region region;
  private final Consumer<Digest> publisher;
  private final RoundPlanner planner;
  private final ReportBuilder gathered = new ReportBuilder();
  private final IntOpenHashSet heard = new IntOpenHashSet();
  private Schedule schedule;
  private long version = Update.NOTHING;
  private boolean stopped;

  RegionRoot(Leader leader, GainDeployment deployment, Consumer<Digest> publisher) {
    this.leader = leader;
    this.deployment = deployment;
    this.publisher = publisher;
    region = deployment.regions().of(leader.community());
    planner = deployment.planner(leader, region);
    schedule = new Schedule(region.shortestRound(), region.shortestRound());
  }

  /** A root that inherits starts from what the stores hold, so they need not be filled again. */
  void start(boolean inherits) {
    if (inherits) {
      schedule = new Schedule(leader.now() + schedule.length(), schedule.length());
      leader.after(0, () -> publish(new Digest(null, schedule, true, null)));
    }
    awaitReports();
  }

  void stop() {
    stopped = true;
  }

  /** A Report that comes late counts in the next round. */
  void receive(int community, Report report) {
    gathered.add(report);
    if (leader.now() >= schedule.end()) {
      heard.add(community);
    }
    if (heard.size() == region.communities) {
      endRound(schedule.end());
    }
  }

  private void awaitReports() {
    long end = schedule.end();
    leader.after(Math.max(0, end + region.rootTimeout() - leader.now()), () -> endRound(end));
  }

  private void endRound(long end) {
    if (stopped || end != schedule.end()) {
      return;
    }
    heard.clear();
    Report round = gathered.take();
    List<Placed> changes = planner.plan(round);
    long base = version;
    if (!changes.isEmpty() || version == Update.NOTHING) {
      // Unlike any version of another root or another time, and never NOTHING.
      version = HashCommon.murmurHash3(HashCommon.mix(end) + leader.id()) | 1;
    }
    long length = nextLength(RoundPlanner.requests(round));
    schedule = new Schedule(end + length, length);
    leader.count("plan_changes", changes.size());
    publish(new Digest(new Update(base, version, changes), schedule, false, planner.reach()));
    awaitReports();
  }

  /** Rounds follow the load, so that their cost for each request stays the same. */
  private long nextLength(long requests) {
    double wanted = deployment.roundRequests() * region.size();
    double length = schedule.length() * Math.min(2, wanted / (double) requests);
    return Math.max(region.shortestRound(), Math.min(deployment.longestRound(), (long) length));
  }

  private void publish(Digest digest) {
    if (!stopped) {
      publisher.accept(digest);
    }
  }
}
