package org.troupe.actors.internal.control;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.election.ElectionParticipant;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.runtime.ControlEndpoint;
import org.troupe.api.Message;
import org.troupe.api.Pending;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.scenarios.internal.common.Nanos;

/** A member's questions that its leader has yet to answer, oldest first. */
final class LeaderQuestions {
  /** A question, and the Interest that waits for the answer, if one does. */
  record Open(
      int id,
      long sentAt,
      long deadline,
      boolean measured,
      @Nullable Pending waiting,
      Consumer<Message> onAnswer,
      Runnable onSilence) {}

  private final ControlEndpoint router;
  private final ElectionParticipant election;
  private final ArrayDeque<Open> questions = new ArrayDeque<>(2);
  private int nextQuestion;
  private long nextDeadline = Nanos.NEVER;

  LeaderQuestions(ControlEndpoint router, ElectionParticipant election) {
    this.router = router;
    this.election = election;
    // Answers to a former life's questions may still be on their way.
    nextQuestion = Long.hashCode(router.now() * 0x9e3779b97f4a7c15L);
  }

  void ask(
      Message question, @Nullable Pending waiting, Consumer<Message> onAnswer, Runnable onSilence) {
    long now = router.now();
    int id = nextQuestion++;
    long deadline = now + election.patience();
    questions.add(new Open(id, now, deadline, router.measured(), waiting, onAnswer, onSilence));
    nextDeadline = questions.element().deadline();
    if (waiting != null) {
      router.counts().add(Count.LEADER_LOOKUPS, 1);
    }
    ControlPayload ask = new ControlPayload.Ask(router.id, id, question);
    router.sendControl(election.leader(), true, ask, question.bytes());
  }

  @Nullable Open answered(int id) {
    Open first = questions.peek();
    if (first != null && first.id() == id) {
      return ended(questions.remove());
    }
    for (Iterator<Open> each = questions.iterator(); each.hasNext(); ) {
      Open open = each.next();
      if (open.id() == id) {
        each.remove();
        return ended(open);
      }
    }
    return null;
  }

  private Open ended(Open open) {
    nextDeadline = questions.isEmpty() ? Nanos.NEVER : questions.element().deadline();
    router.setMeasured(open.measured());
    if (open.waiting() != null) {
      router.counts().add(Count.LEADER_WAIT_NANOS, router.now() - open.sentAt());
    }
    return open;
  }

  long nextDeadline() {
    return nextDeadline;
  }

  void expire() {
    while (nextDeadline <= router.now()) {
      Open open = ended(questions.remove());
      router.counts().add(Count.LEADER_TIMEOUTS, 1);
      election.onSilenceSince(open.sentAt());
      open.onSilence().run();
    }
  }
}
