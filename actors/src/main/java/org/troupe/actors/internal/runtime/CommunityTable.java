package org.troupe.actors.internal.runtime;

import java.util.Arrays;
import java.util.List;
import org.troupe.api.Community;

/** The communities of a run, and the numbering of their leaders' terms. */
public final class CommunityTable {
  public static final int NO_COMMUNITY = -1;

  private final List<Community> communities;
  private final boolean led;
  private final int[] communityOf;
  private final int[] rank;

  /** Takes disjoint communities, which have leaders if {@code led}. */
  public CommunityTable(int routers, List<Community> communities, boolean led) {
    this.communities = List.copyOf(communities);
    this.led = led && !communities.isEmpty();
    communityOf = new int[routers];
    rank = new int[routers];
    Arrays.fill(communityOf, NO_COMMUNITY);
    for (int community = 0; community < communities.size(); community++) {
      List<Integer> members = members(community);
      for (int place = 0; place < members.size(); place++) {
        int member = members.get(place);
        if (member < 0 || member >= routers || communityOf[member] != NO_COMMUNITY) {
          throw new IllegalArgumentException(
              "node " + member + " is no router, or is in two communities");
        }
        communityOf[member] = community;
        rank[member] = place;
      }
    }
  }

  public int size() {
    return communities.size();
  }

  public boolean hasLeaders() {
    return led;
  }

  /** A community's routers, best candidate first. */
  public List<Integer> members(int community) {
    return communities.get(community).members();
  }

  public int firstLeader(int community) {
    return members(community).get(0);
  }

  public int communityOf(int router) {
    return communityOf[router];
  }

  /** Whether a router follows a leader, and could host one. */
  public boolean votes(int router) {
    return led && communityOf[router] != NO_COMMUNITY;
  }

  /** A member's place in its community's ranking, from 0. */
  public int rank(int router) {
    return rank[router];
  }

  /** The term of a community's first leader. */
  public long firstTerm(int community) {
    return termOf(firstLeader(community), 0);
  }

  /**
   * A term for this host that is later than {@code latest}. Each host has terms of its own, so no
   * term has two leaders; and they follow the clock, so they rise even if every member forgets.
   */
  public long termAfter(long latest, int host, long nowMillis) {
    int size = members(communityOf[host]).size();
    return termOf(host, Math.max(latest / size + 1, nowMillis));
  }

  private long termOf(int host, long round) {
    int size = members(communityOf[host]).size();
    return round * size + (size - 1 - rank[host]);
  }
}
