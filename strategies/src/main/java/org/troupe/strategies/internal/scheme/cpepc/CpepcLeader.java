package org.troupe.strategies.internal.scheme.cpepc;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.Message;
import org.troupe.api.Question;
import org.troupe.strategies.internal.scheme.cpepc.CacheDirectory.Member;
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
import org.troupe.strategies.internal.scheme.cpepc.LeaderSnapshot.MemberState;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryPublisher;
import org.troupe.strategies.internal.scheme.pepc.PopularityTable;

/** A community's leader: its side of the paper's Algorithm 3, and Algorithm 4. */
final class CpepcLeader implements LeaderLogic {
  private final Leader leader;
  private final CpepcDeployment deployment;
  private final CacheDirectory directory;
  private final PopularityTable table;
  private final TableExchange exchange;

  /** Null if members ask. */
  private final @Nullable SummaryPublisher summaries;

  CpepcLeader(Leader leader, CpepcDeployment deployment) {
    this.leader = leader;
    this.deployment = deployment;
    directory = new CacheDirectory(deployment, leader.community());
    table = new PopularityTable(deployment.pepc());
    exchange = new TableExchange(leader, deployment, table);
    summaries =
        deployment.search() == SearchMode.SUMMARY ? publish(leader, deployment, directory) : null;
  }

  private static SummaryPublisher publish(
      Leader leader, CpepcDeployment deployment, CacheDirectory directory) {
    SummaryPublisher publisher =
        new SummaryPublisher(
            leader,
            deployment.members(leader.community()),
            deployment.summary(),
            deployment.summaryDelay(),
            member -> directory.member(member).names());
    directory.setListener(publisher::onChange);
    return publisher;
  }

  /** Algorithm 3, lines 6 to 10. */
  @Override
  public void onQuestion(Question question) {
    Member asker = directory.member(question.member());
    if (summaries != null && question.message() instanceof Searched searched) {
      verifyChecksum(asker, searched.seen(), searched.checksum());
      for (int i = 0; i < searched.names().length; i++) {
        exchange.count(searched.names()[i], searched.counts()[i]);
      }
      leader.answer(question, new Receipt(asker.serial(), summaries.number(asker.router)));
      return;
    }
    Search search = (Search) question.message();
    verifyChecksum(asker, search.seen(), search.checksum());
    exchange.count(search.name(), 1);
    Member holder = reachableHolder(search.name());
    if (holder == null || holder.router == asker.router) {
      leader.answer(question, new NoData(asker.serial()));
    } else if (holder.router == leader.id()) {
      leader.answerWithData(question, search.name(), new NoData(asker.serial()));
    } else {
      leader.answer(question, new Holder(holder.router, asker.serial()));
    }
  }

  @Override
  public void onMessage(int router, Message message) {
    Member member = directory.member(router);
    if (message instanceof WithContent carrier) {
      onMessage(router, carrier.message());
    } else if (message instanceof Offer offer) {
      verifyChecksum(member, offer.seen(), offer.checksum());
      consider(offer, router);
    } else if (message instanceof Evicted evicted) {
      directory.remove(member, evicted.name());
    } else if (message instanceof Inventory inventory) {
      directory.replace(member, inventory.names(), inventory.seen());
      if (leader.isSuccessor() && member.admission.average() == 0) {
        member.admission.settleAt(member.occupancy());
      }
    }
    // An inventory may come from a member that has restarted, or followed another leader.
    if (summaries != null
        && (message instanceof Inventory || message instanceof SummaryMessage.Resend)) {
      summaries.sendWhole(router);
    }
  }

  /** Algorithm 4, from line 6. */
  private void consider(Offer offer, int entryRouter) {
    int name = offer.name();
    if (!offer.atEntry() || reachableHolder(name) != null) {
      return;
    }
    PassedRouters place =
        choose(new PassedRouters(leader.community(), entryRouter, offer.at(), offer.upstream()));
    Member taker = directory.member(place.router());
    if (exchange.isCatchingUp() && taker.admission.needsPopularity(taker.capacity)) {
      return;
    }
    if (taker.admission.admits(name, taker.occupancy(), taker.capacity, table)) {
      Store order = new Store(name, place.at(), directory.orderStore(taker, name));
      leader.send(taker.router, deployment.outgoing(order));
    }
  }

  /** Picks from the routers that the Data passed, of which the entry router comes first. */
  private PassedRouters choose(PassedRouters entry) {
    PassedRouters chosen = entry;
    int candidates = 1;
    for (PassedRouters next = entry.earlier(); next != null; next = next.earlier()) {
      candidates++;
      boolean better =
          switch (deployment.copy()) {
            case ENTRY, HOME_ONLY -> false;
            case UPSTREAM -> true;
            case RANDOM -> leader.random().nextInt(candidates) == 0;
            case EMPTIEST -> fullness(next) < fullness(chosen);
          };
      chosen = better ? next : chosen;
    }
    return chosen;
  }

  private double fullness(PassedRouters place) {
    Member member = directory.member(place.router());
    return (double) member.occupancy() / member.capacity;
  }

  private @Nullable Member reachableHolder(int name) {
    Member holder = directory.holder(name);
    while (holder != null && !leader.canReach(holder.router)) {
      directory.forget(holder);
      holder = directory.holder(name);
    }
    return holder;
  }

  private void verifyChecksum(Member member, int seen, int checksum) {
    if (member.needsRecount(seen, checksum)) {
      leader.count("recounts", 1);
      leader.send(member.router, new Recount(member.orderRecount()));
    }
  }

  @Override
  public void onPeerMessage(int community, Message message) {
    exchange.onPeerMessage(community, message);
  }

  @Override
  public Message snapshot() {
    int[] names = table.names();
    float[] popularity = new float[names.length];
    for (int i = 0; i < names.length; i++) {
      popularity[i] = (float) table.popularity(names[i]);
    }
    List<MemberState> members = new ArrayList<>();
    for (Member each : directory.members()) {
      members.add(
          new MemberState(
              each.router, each.names(), each.admission.average(), each.admission.beta()));
    }
    return new LeaderSnapshot(names, popularity, List.copyOf(members));
  }

  @Override
  public void restore(Message message) {
    LeaderSnapshot snapshot = (LeaderSnapshot) message;
    exchange.restore(snapshot.names(), snapshot.popularity());
    for (MemberState state : snapshot.members()) {
      Member member = directory.member(state.router());
      directory.replace(member, state.names(), 0);
      member.admission.resume(state.average(), state.beta());
    }
  }

  @Override
  public Map<Integer, Set<Integer>> directory() {
    Map<Integer, Set<Integer>> held = new TreeMap<>();
    directory.members().forEach(each -> held.put(each.router, new IntOpenHashSet(each.names())));
    return held;
  }
}
