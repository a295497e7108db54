package org.troupe.strategies.internal.scheme.cpcache;

import org.troupe.api.Data;
import org.troupe.api.Interest;
import org.troupe.api.Leadership;
import org.troupe.api.Message;
import org.troupe.api.Router;
import org.troupe.api.Strategy;

/** A router with a consumer: the paper's algorithm 4, and its side of algorithm 3. */
final class EdgeRouter implements Strategy {
  private final Router router;
  private final CpcacheDeployment deployment;
  private final long startedAt;
  private boolean watching;
  private boolean answered;

  EdgeRouter(Router router, CpcacheDeployment deployment) {
    this.router = router;
    this.deployment = deployment;
    startedAt = router.now();
  }

  @Override
  public void onInterest(Interest interest) {
    if (interest.hops() == 1
        && (deployment.countsHits() || !router.store().contains(interest.name()))) {
      router.tellLeader(new CpcacheMessage.Count(interest.name()));
    }
  }

  @Override
  public void onData(Data data) {
    // With nobody to ask, it stores as an inner router does.
    if (router.store().hasRoomFor(data.name()) || router.leadership() == Leadership.ALONE) {
      router.store().insert(data.name());
    }
  }

  @Override
  public void afterData(Data data) {
    if (router.store().capacity() > 0
        && !router.store().contains(data.name())
        && router.leadership() == Leadership.LED) {
      router.tellLeader(new CpcacheMessage.Ask(data.name(), router.now()));
      watchForVerdict();
    }
  }

  @Override
  public void onMessage(int from, Message message) {
    // A router that has crashed since it asked no longer has the Data.
    if (message instanceof CpcacheMessage.Verdict verdict && verdict.askedAt() >= startedAt) {
      answered = true;
      if (verdict.popular() && !router.store().contains(verdict.name())) {
        router.store().insert(verdict.name());
      }
    }
  }

  /**
   * A verdict may have to wait for distant designated nodes, so its delay must not start an
   * election. Only a question that a live leader answers at once may do that.
   */
  private void watchForVerdict() {
    if (!watching) {
      watching = true;
      answered = false;
      router.after(2 * deployment.patience(), this::pingIfSilent);
    }
  }

  private void pingIfSilent() {
    watching = false;
    if (!answered) {
      router.askLeader(new CpcacheMessage.Ping(), pong -> {}, () -> {});
    }
  }
}
