package org.troupe.actors.internal.election;

import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.packet.ControlPacket;
import org.troupe.actors.internal.packet.ControlPayload;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.actors.internal.packet.ToLeader;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.runtime.NodeActor;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.api.LedDeployment;
import org.troupe.monitoring.internal.counters.DropCause;
import org.troupe.scenarios.internal.common.Nanos;

/** The leader on one router's host. It lies idle until it is elected, and can die on its own. */
public final class LeaderActor extends NodeActor<ToLeader> {
  private final String strategyName;
  private final LedDeployment deployment;
  private @Nullable ActiveLeader active;

  public LeaderActor(
      int host, RunContext context, Port port, String strategyName, LedDeployment deployment) {
    super(host, context, port);
    this.strategyName = strategyName;
    this.deployment = deployment;
  }

  @Override
  protected void onOther(ToLeader message) {
    ActiveLeader held = active;
    if (message instanceof ToLeader.Lead lead) {
      onLead(lead);
    } else if (message == Signal.INSPECT) {
      var directory = held == null ? null : held.logic().directory();
      port.report(new Observation.LeaderState(port.now(), id, digest(), directory));
    } else if (held == null) {
      return;
    } else if (message == Signal.WAKE) {
      held.runTimers();
    } else if (message instanceof ToRouter.NewRoutes news) {
      held.setRoutes(news.routes());
    } else {
      leave(held, message == Signal.CRASH);
    }
    setAlarm();
  }

  private void setAlarm() {
    port.wakeAt(active == null ? Nanos.NEVER : active.nextTimer());
  }

  @Override
  protected void onControl(ControlPacket packet) {
    trace(packet.from(), packet.bytes());
    ActiveLeader held = active;
    if (held == null) {
      drop(packet, DropCause.NO_LEADER);
    } else if (packet.body() instanceof ControlPayload.Superseded later
        && later.term() > held.term()) {
      port.toHost(new ToRouter.Resigned(held.term()));
      leave(held, false);
    } else {
      held.onControl(packet);
    }
    setAlarm();
  }

  private void onLead(ToLeader.Lead lead) {
    trace(-1, Long.hashCode(lead.term()));
    if (active == null) {
      active = new ActiveLeader(id, context, port, lead);
      active.open(lead, deployment);
    } else {
      active.begin(lead);
    }
  }

  private void leave(ActiveLeader held, boolean crashed) {
    trace(-2, crashed ? 1 : 0);
    active = null;
    port.report(new Observation.LeftOffice(port.now(), id, held.community(), crashed));
  }

  @Override
  protected String describe() {
    return "strategy " + strategyName + " in the leader on router " + context.network().id(id);
  }
}
