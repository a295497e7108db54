package org.troupe.actors.internal.election;

import java.util.List;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.runtime.CommunityTable;
import org.troupe.actors.internal.runtime.ControlEndpoint;

/** Where a leader believes the other communities' leaders to be, and whom it has yet to greet. */
final class PeerLeaders {
  private static final int EAGER_TURNS = 2;
  private static final int IDLE_STRIDE = 16;

  private final ControlEndpoint node;
  private final CommunityTable communityTable;
  private final int[] hosts;
  private final long[] terms;
  private final long[] heardAt;
  private final boolean[] ungreeted;

  PeerLeaders(ControlEndpoint node) {
    this.node = node;
    communityTable = node.context.communityTable();
    hosts = new int[communityTable.size()];
    terms = new long[hosts.length];
    heardAt = new long[hosts.length];
    ungreeted = new boolean[hosts.length];
    for (int community = 0; community < hosts.length; community++) {
      hosts[community] = communityTable.firstLeader(community);
      terms[community] = communityTable.firstTerm(community);
    }
    hosts[node.community()] = node.id;
  }

  int hostOf(int community) {
    return hosts[community];
  }

  /** Notes who spoke for a community, and returns whether that is a leader not known before. */
  boolean heard(int community, int host, long term) {
    // An earlier term counts once the later one has fallen silent: its side may have died out.
    boolean silent = node.now() - heardAt[community] > node.context.election().retry();
    if (term < terms[community] && !silent) {
      return false;
    }
    boolean changed = term != terms[community];
    hosts[community] = host;
    terms[community] = term;
    heardAt[community] = node.now();
    return changed;
  }

  void greeted(int community) {
    ungreeted[community] = false;
  }

  /**
   * Greets those that have not answered, and returns whether there were any. The leader last known
   * may be dead, so later attempts go to each member in turn, which passes the greeting on.
   */
  boolean greet(int attempt, long term) {
    boolean any = false;
    ControlPayload.Hello hello = new ControlPayload.Hello(node.community());
    for (int community = 0; community < hosts.length; community++) {
      if (attempt == 0 && community != node.community()) {
        ungreeted[community] = true;
        node.sendForElection(hosts[community], false, hello, term);
      } else if (ungreeted[community]) {
        greetAgain(communityTable.members(community), attempt, hello);
      }
      any |= ungreeted[community];
    }
    return any;
  }

  /** A community that stays silent has no leader, and will greet this one when it gets one. */
  private void greetAgain(List<Integer> members, int attempt, ControlPayload.Hello hello) {
    int stride = attempt <= EAGER_TURNS * members.size() ? 1 : IDLE_STRIDE;
    if (attempt % stride == 0) {
      node.sendControl(
          members.get(attempt / stride % members.size()),
          false,
          hello,
          ControlPayload.ELECTION_BYTES);
    }
  }
}
