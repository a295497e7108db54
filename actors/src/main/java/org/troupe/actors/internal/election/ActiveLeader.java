package org.troupe.actors.internal.election;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.packet.ToLeader;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.runtime.ControlEndpoint;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Message;
import org.troupe.api.Question;
import org.troupe.scenarios.internal.protocol.ElectionSpec;

/** A leader in office: it makes itself known, and connects a scheme's logic to the network. */
final class ActiveLeader extends ControlEndpoint implements Leader {
  private static final LeaderLogic NOT_YET_MADE = question -> {};

  private final boolean successor;
  private final List<Integer> members;
  private final PeerLeaders peers;

  /** By rank: whether a member has acknowledged this term, and whether it could then lead. */
  private final boolean[] joined;

  private final boolean[] eligible;
  private LeaderLogic logic = NOT_YET_MADE;
  private long term;

  ActiveLeader(int id, RunContext context, Port port, ToLeader.Lead lead) {
    super(id, context, port, lead.routes());
    successor = lead.successor();
    term = lead.term();
    members = context.communityTable().members(community());
    joined = new boolean[members.size()];
    eligible = new boolean[members.size()];
    Arrays.fill(joined, true);
    Arrays.fill(eligible, true);
    peers = new PeerLeaders(this);
  }

  void open(ToLeader.Lead lead, LedDeployment deployment) {
    setMeasured(port.measuring());
    begin(lead);
    logic = deployment.leader(this);
    if (lead.snapshot() != null) {
      logic.restore(lead.snapshot());
    }
    ElectionSpec timers = context.election();
    if (timers.heartbeat() > 0) {
      after(timers.heartbeat(), this::beat);
    }
    if (timers.standby() > 0) {
      after(timers.standby(), this::backUp);
    }
  }

  /** Starts a term. A leader that is nominated again keeps its logic. */
  void begin(ToLeader.Lead lead) {
    term = lead.term();
    port.report(new Observation.TookOffice(now(), id, community(), term));
    if (lead.successor()) {
      Arrays.fill(joined, false);
      makeKnown(term, 0);
    }
  }

  /** Goes on until all have answered. That is what ends a rival's term once a split heals. */
  private void makeKnown(long ownTerm, int attempt) {
    if (term != ownTerm) {
      return;
    }
    boolean waiting = false;
    for (int rank = 0; rank < members.size(); rank++) {
      if (attempt == 0) {
        sendForElection(members.get(rank), false, new ControlPayload.Announce(), term);
      } else if (!joined[rank]) {
        sendControl(
            members.get(rank), false, new ControlPayload.Announce(), ControlPayload.ELECTION_BYTES);
      }
      waiting |= !joined[rank];
    }
    waiting |= peers.greet(attempt, term);
    if (waiting) {
      after(context.election().retry(), () -> makeKnown(ownTerm, attempt + 1));
    }
  }

  private void beat() {
    for (int member : members) {
      sendControl(member, false, new ControlPayload.Heartbeat(), 0);
    }
    after(context.election().heartbeat(), this::beat);
  }

  private void backUp() {
    for (int rank = 0; rank < members.size(); rank++) {
      int member = members.get(rank);
      if (member != id && joined[rank] && eligible[rank] && canReach(member)) {
        Message snapshot = logic.snapshot();
        if (snapshot != null) {
          sendControl(member, false, new ControlPayload.Backup(snapshot), snapshot.bytes());
        }
        break;
      }
    }
    after(context.election().standby(), this::backUp);
  }

  void onControl(ControlPacket packet) {
    setMeasured(packet.measured());
    ControlPayload body = packet.body();
    if (body instanceof ControlPayload.Ask ask) {
      logic.onQuestion(ask);
    } else if (body instanceof ControlPayload.Note note) {
      logic.onMessage(packet.from(), note.message());
    } else if (body instanceof ControlPayload.Peer peer) {
      heard(peer.community(), packet);
      logic.onPeerMessage(peer.community(), peer.message());
    } else if (body instanceof ControlPayload.Join join && join.term() == term) {
      int rank = context.communityTable().rank(packet.from());
      joined[rank] = true;
      eligible[rank] = join.eligible();
    } else if (body instanceof ControlPayload.Hello hello) {
      sendControl(
          packet.from(),
          true,
          new ControlPayload.Welcome(community()),
          ControlPayload.ELECTION_BYTES);
      heard(hello.community(), packet);
    } else if (body instanceof ControlPayload.Welcome welcome) {
      peers.greeted(welcome.community());
      heard(welcome.community(), packet);
    }
  }

  private void heard(int community, ControlPacket packet) {
    if (peers.heard(community, packet.from(), packet.term())) {
      logic.onNewPeer(community);
    }
  }

  LeaderLogic logic() {
    return logic;
  }

  @Override
  protected long term() {
    return term;
  }

  @Override
  protected void dispatch(ControlPacket packet) {
    port.toHost(packet);
  }

  @Override
  public boolean isSuccessor() {
    return successor;
  }

  @Override
  public void answer(Question question, Message answer) {
    dispatch(counted(answerTo(question, answer)));
  }

  @Override
  public void answerWithData(Question question, int name, Message otherwise) {
    port.toHost(new ToRouter.Serve(name, answerTo(question, otherwise)));
  }

  private ControlPacket answerTo(Question question, Message answer) {
    if (!(question instanceof ControlPayload.Ask ask)) {
      throw new IllegalArgumentException("not a question that this leader was asked");
    }
    return packet(ask.member(), false, new ControlPayload.Answer(ask.id(), answer), answer.bytes());
  }

  @Override
  public void sendToLeader(int community, Message message) {
    if (community == community()) {
      throw new IllegalArgumentException("a leader cannot be its own peer");
    }
    sendControl(
        hostOf(community), false, new ControlPayload.Peer(community(), message), message.bytes());
  }

  @Override
  public int hostOf(int community) {
    return peers.hostOf(Objects.checkIndex(community, context.communityTable().size()));
  }
}
