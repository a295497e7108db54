package org.troupe.strategies.internal.scheme.cpepc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.api.Community;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Message;
import org.troupe.api.Names;
import org.troupe.api.Router;
import org.troupe.api.Strategy;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Offer;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.Store;
import org.troupe.strategies.internal.scheme.cpepc.CpepcMessage.WithContent;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryKind;
import org.troupe.strategies.internal.scheme.pepc.PepcParameters;

/** What every router and leader knows from the start. Times are in nanoseconds. */
record CpepcDeployment(
    List<Community> communities,
    int[] capacities,
    PepcParameters pepc,
    CopyPlacement copy,
    ContentTransfer transfer,
    Names names,
    long hold,
    long tableWait,
    boolean collected,
    SearchMode search,
    SummaryKind summary,
    long summaryDelay)
    implements LedDeployment {
  List<Integer> members(int community) {
    return communities.get(community).members();
  }

  Message outgoing(Offer offer) {
    return transfer == ContentTransfer.NEVER ? offer : withContent(offer, offer.name());
  }

  Message outgoing(Store order) {
    return transfer == ContentTransfer.BOTH_WAYS ? withContent(order, order.name()) : order;
  }

  private Message withContent(CpepcMessage message, int name) {
    return new WithContent(message, message.bytes() + names.bytes(name));
  }

  @Override
  public Strategy strategy(Router router) {
    return new CpepcRouter(router, this);
  }

  @Override
  public LeaderLogic leader(Leader leader) {
    return new CpepcLeader(leader, this);
  }

  @Override
  public @Nullable Header atSource(Interest interest) {
    return null;
  }
}
