package org.troupe.strategies.internal.scheme.cpcache;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.Message;
import org.troupe.api.Question;
import org.troupe.strategies.internal.wire.AwaitedReplies;

/** Keeps a region's popularity table, and fetches the other regions' counts for each Ask. */
final class DesignatedNode implements LeaderLogic {
  private static final class OpenAsk {
    final int member;
    final CpcacheMessage.Ask ask;
    int awaited;
    long elsewhere;

    OpenAsk(int member, CpcacheMessage.Ask ask, int awaited) {
      this.member = member;
      this.ask = ask;
      this.awaited = awaited;
    }
  }

  private final Leader leader;
  private final CpcacheDeployment deployment;
  private final AwaitedReplies<OpenAsk> openAsks = new AwaitedReplies<>();
  private Int2LongOpenHashMap table = new Int2LongOpenHashMap();
  private long tablePeriod;

  DesignatedNode(Leader leader, CpcacheDeployment deployment) {
    this.leader = leader;
    this.deployment = deployment;
  }

  @Override
  public void onMessage(int member, Message message) {
    if (message instanceof CpcacheMessage.Count count) {
      currentTable().addTo(count.name(), 1);
    } else if (message instanceof CpcacheMessage.Ask ask) {
      queryPeers(new OpenAsk(member, ask, deployment.communities().size() - 1));
    }
  }

  @Override
  public void onQuestion(Question ping) {
    leader.answer(ping, ping.message());
  }

  @Override
  public void onPeerMessage(int community, Message message) {
    if (message instanceof CpcacheMessage.Query query) {
      long count = currentTable().get(query.name());
      leader.sendToLeader(community, new CpcacheMessage.Share(query.ticket(), count));
    } else if (message instanceof CpcacheMessage.Share share) {
      OpenAsk open = openAsks.get(share.ticket());
      if (open != null) {
        open.elsewhere += share.count();
        if (--open.awaited == 0) {
          openAsks.remove(share.ticket());
          decide(open);
        }
      }
    }
  }

  @Override
  public Message snapshot() {
    return CpcacheMessage.Table.of(tablePeriod, table);
  }

  @Override
  public void restore(Message snapshot) {
    if (snapshot instanceof CpcacheMessage.Table copy) {
      table = new Int2LongOpenHashMap(copy.names(), copy.counts());
      tablePeriod = copy.period();
    }
  }

  private void queryPeers(OpenAsk open) {
    if (open.awaited == 0) {
      decide(open);
      return;
    }
    long ticket = openAsks.add(leader.now(), open);
    CpcacheMessage.Query query = new CpcacheMessage.Query(ticket, open.ask.name());
    for (int peer = 0; peer < deployment.communities().size(); peer++) {
      if (peer != leader.community()) {
        leader.sendToLeader(peer, query);
      }
    }
    leader.after(deployment.patience(), () -> stopWaiting(ticket));
  }

  private void stopWaiting(long ticket) {
    OpenAsk open = openAsks.remove(ticket);
    if (open != null) {
      leader.count("partial_verdicts", 1);
      decide(open);
    }
  }

  private void decide(OpenAsk open) {
    int name = open.ask.name();
    boolean popular = deployment.isPopular(currentTable().get(name), open.elsewhere);
    leader.count("verdicts", 1);
    leader.send(open.member, new CpcacheMessage.Verdict(name, open.ask.askedAt(), popular));
  }

  private Int2LongOpenHashMap currentTable() {
    long period = deployment.resetPeriod() == 0 ? 0 : leader.now() / deployment.resetPeriod();
    if (period != tablePeriod) {
      table = new Int2LongOpenHashMap();
      tablePeriod = period;
    }
    return table;
  }
}
