package org.troupe.actors.internal.election;

import static org.troupe.actors.internal.packet.ControlPacket.NO_TERM;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.packet.ToLeader;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.runtime.CommunityTable;
import org.troupe.actors.internal.runtime.ControlEndpoint;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.api.Leadership;
import org.troupe.api.Message;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.protocol.ElectionSpec;

/**
 * A router's part in elections: whom it follows, when it gives up on them, and how it finds the
 * next. {@code docs/faults.md} gives the protocol.
 */
public final class ElectionParticipant {
  private static final int POLL_ROUNDS = 3;
  private static final int MISSED_HEARTBEATS = 3;
  private static final long UNKNOWN = -1;

  private final ControlEndpoint node;
  private final Runnable onChange;
  private final CommunityTable communityTable;
  private final ElectionSpec timers;
  private final List<Integer> members;

  private Leadership leadership = Leadership.ELECTING;
  private int leader = PollAnswers.NOBODY;
  private long term = NO_TERM;
  private long lastHeardAt;
  private long patience = UNKNOWN;
  private boolean eligible = true;
  private boolean hosting;
  private @Nullable Message snapshot;
  private @Nullable PollAnswers ballot;

  /** Rises with each step of an election, which voids the timers of the steps before. */
  private int step;

  public ElectionParticipant(ControlEndpoint node, Runnable onChange) {
    this.node = node;
    this.onChange = onChange;
    communityTable = node.context.communityTable();
    timers = node.context.election();
    members = communityTable.members(node.community());
  }

  public void start(boolean afterCrash) {
    lastHeardAt = node.now();
    if (afterCrash) {
      // Until routes lead here again nobody can answer, and silence would elect this router.
      later(Nanos.plus(node.context.forwarding().waitForRoutes(), timers.timeout()), this::poll);
    } else {
      leadership = Leadership.LED;
      leader = members.get(0);
      term = communityTable.firstTerm(node.community());
      if (leader == node.id) {
        hosting = true;
        node.port.toLeader(new ToLeader.Lead(term, false, node.routes(), null));
      }
    }
    if (timers.heartbeat() > 0) {
      node.after(timers.heartbeat(), this::watchHeartbeats);
    }
  }

  public Leadership leadership() {
    return leadership;
  }

  public int leader() {
    return leader;
  }

  /** How long to wait for the leader's answer. */
  public long patience() {
    if (patience == UNKNOWN) {
      patience = patienceWith(leader);
    }
    return patience;
  }

  private long patienceWith(int member) {
    long roundTrip = node.routes().delay(node.id, member) + node.routes().delay(member, node.id);
    int routersPassed = 2 * (node.routes().hops(node.id, member) + 1);
    return timers.timeout()
        + 2 * (roundTrip + routersPassed * node.context.forwarding().processing());
  }

  /** The host knows whether it can run a leader, but says so only when it is polled. */
  public void setEligible(boolean eligible) {
    this.eligible = eligible;
    hosting &= eligible;
  }

  public void onNewRoutes(ToRouter.NewRoutes news) {
    patience = UNKNOWN;
    if (hosting) {
      node.port.toLeader(news);
    }
  }

  public void onResigned(long resignedTerm) {
    if (hosting && resignedTerm == term) {
      hosting = false;
      suspect();
    }
  }

  /** A question sent at this time got no answer. */
  public void onSilenceSince(long sentAt) {
    if (lastHeardAt <= sentAt) {
      suspect();
    }
  }

  private void watchHeartbeats() {
    if (leadership == Leadership.LED
        && node.now() - lastHeardAt > MISSED_HEARTBEATS * timers.heartbeat() + patience()) {
      suspect();
    }
    node.after(timers.heartbeat(), this::watchHeartbeats);
  }

  /** Weighs a leader's term: follows a later one, and tells an earlier one that it is over. */
  public boolean accepts(int host, long itsTerm) {
    if (itsTerm < term) {
      node.sendControl(
          host, true, new ControlPayload.Superseded(term), ControlPayload.ELECTION_BYTES);
      return false;
    }
    lastHeardAt = node.now();
    if (itsTerm > term || leadership != Leadership.LED) {
      follow(host, itsTerm);
    }
    return true;
  }

  /** An accepted leader's message. */
  public void onLeader(ControlPayload body) {
    if (body instanceof ControlPayload.Announce) {
      node.sendForElection(leader, true, new ControlPayload.Join(term, eligible), term);
    } else if (body instanceof ControlPayload.Backup backup) {
      snapshot = backup.snapshot();
    }
  }

  /** Another member's message. */
  public void onMember(int member, ControlPayload body) {
    if (body instanceof ControlPayload.Poll poll) {
      node.sendForElection(member, false, status(poll.number()), NO_TERM);
    } else if (body instanceof ControlPayload.Status status) {
      onStatus(member, status);
    } else if (body instanceof ControlPayload.Nominate nominate
        && eligible
        && nominate.latestTerm() >= term) {
      takeOffice(nominate.latestTerm());
    }
  }

  private ControlPayload.Status status(int number) {
    return new ControlPayload.Status(number, term, hosting, eligible);
  }

  private void suspect() {
    if (leadership == Leadership.LED) {
      node.port.report(new Observation.Suspicion(node.now(), node.id, node.community()));
      change(Leadership.ELECTING);
      poll();
    }
  }

  private void poll() {
    PollAnswers opened = new PollAnswers(Long.hashCode(node.now()), node.now(), members);
    ballot = opened;
    askTheSilent(opened);
  }

  private void askTheSilent(PollAnswers open) {
    open.rounds++;
    long longest = timers.timeout();
    for (int rank = 0; rank < members.size(); rank++) {
      if (!open.hasAnswered(rank)) {
        node.sendForElection(
            members.get(rank), false, new ControlPayload.Poll(open.number), NO_TERM);
        longest = Math.max(longest, patienceWith(members.get(rank)));
      }
    }
    // A member may be silent for a lost packet, or because routes have yet to get round a fault.
    boolean last =
        open.rounds >= POLL_ROUNDS
            && node.now() - open.openedAt >= node.context.forwarding().waitForRoutes();
    later(longest, last ? () -> decide(open) : () -> askTheSilent(open));
  }

  private void onStatus(int member, ControlPayload.Status status) {
    PollAnswers open = ballot;
    if (open == null || status.number() != open.number) {
      return;
    }
    if (status.leading() && status.term() >= term) {
      lastHeardAt = node.now();
      follow(member, status.term());
      return;
    }
    open.add(communityTable.rank(member), status);
    if (open.isComplete()) {
      decide(open);
    }
  }

  private void decide(PollAnswers closed) {
    ballot = null;
    int choice = closed.choice();
    if (choice == PollAnswers.NOBODY) {
      later(timers.retry(), this::poll);
      change(Leadership.ALONE);
    } else {
      later(patienceWith(choice), this::poll);
      node.sendForElection(
          choice, false, new ControlPayload.Nominate(closed.latestTerm(term)), NO_TERM);
    }
  }

  private void takeOffice(long latestTerm) {
    long own = communityTable.termAfter(latestTerm, node.id, node.now() / Nanos.MILLISECOND);
    hosting = true;
    node.port.toLeader(new ToLeader.Lead(own, true, node.routes(), snapshot));
    lastHeardAt = node.now();
    follow(node.id, own);
  }

  private void follow(int host, long itsTerm) {
    if (itsTerm == term) {
      node.port.report(new Observation.AllClear(node.now(), node.id, node.community()));
    } else {
      snapshot = null;
    }
    if (hosting && host != node.id) {
      hosting = false;
      node.port.toLeader(new ToLeader.Resign());
    }
    leader = host;
    term = itsTerm;
    patience = UNKNOWN;
    ballot = null;
    step++;
    leadership = Leadership.LED;
    onChange.run();
  }

  private void change(Leadership next) {
    if (leadership != next) {
      leadership = next;
      onChange.run();
    }
  }

  private void later(long nanos, Runnable action) {
    int own = ++step;
    node.after(
        nanos,
        () -> {
          if (step == own) {
            action.run();
          }
        });
  }
}
