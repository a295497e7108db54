package org.troupe.emulator.internal.engine.common;

import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.troupe.actors.internal.app.ConsumerActor;
import org.troupe.actors.internal.app.SourceActor;
import org.troupe.actors.internal.election.LeaderActor;
import org.troupe.actors.internal.forwarding.RouterActor;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.packet.Signal;
import org.troupe.actors.internal.packet.ToRouter;
import org.troupe.actors.internal.routing.Routes;
import org.troupe.actors.internal.runtime.NodeActor;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RouterPlan;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.api.LedDeployment;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.scenarios.internal.topology.model.Network;

/**
 * The actors of a plan. Each node's actor has the node's number; the leader on router {@code r}, if
 * it can have one, has the number of nodes plus {@code r}.
 */
public class ActorFactory {
  private final Plan plan;
  private final RunContext context;
  private final Network network;

  public ActorFactory(Plan plan) {
    this.plan = plan;
    context = plan.context();
    network = plan.network();
  }

  public final Plan plan() {
    return plan;
  }

  /** One more than the highest number. */
  public final int size() {
    return network.size() + (context.communityTable().hasLeaders() ? network.routers() : 0);
  }

  public final boolean exists(int actor) {
    return actor < network.size() || context.communityTable().votes(nodeOf(actor));
  }

  public final int nodeOf(int actor) {
    return actor < network.size() ? actor : actor - network.size();
  }

  public static int leaderOn(int router, Network network) {
    return network.size() + router;
  }

  public NodeActor<?> create(int actor, Port port) {
    if (actor >= network.size()) {
      RouterPlan led =
          plan.routers().stream()
              .filter(each -> each.deployment() instanceof LedDeployment)
              .findFirst()
              .orElseThrow();
      return new LeaderActor(
          nodeOf(actor), context, port, led.strategyName(), (LedDeployment) led.deployment());
    }
    RouterPlan router = plan.routers().get(network.routerOf(actor));
    if (network.isRouter(actor)) {
      return new RouterActor(actor, context, port, router);
    }
    return network.isSource(actor)
        ? new SourceActor(actor, context, port, router)
        : new ConsumerActor(actor, context, port, plan.scenario().transport());
  }

  /** Spells a change out as messages to actors. Those that only concern links give none. */
  public void messagesOf(NetworkChange change, ObjIntConsumer<Event> tell) {
    if (change instanceof NetworkChange.Tell one) {
      tell.accept(one.event(), one.actor());
    } else if (change instanceof NetworkChange.StartRouters) {
      toRouters(new ToRouter.Start(false), tell);
    } else if (change instanceof NetworkChange.Reroute reroute) {
      BitSet down = new BitSet();
      reroute.links().forEach(down::set);
      Routes routes = context.routes().without(down);
      toRouters(new ToRouter.NewRoutes(routes), tell);
    } else if (change instanceof NetworkChange.Inspect inspect) {
      for (int actor = 0; actor < size(); actor++) {
        if (exists(actor) && (inspect.hostsToo() || network.isRouter(nodeOf(actor)))) {
          tell.accept(Signal.INSPECT, actor);
        }
      }
    }
  }

  private void toRouters(Event event, ObjIntConsumer<Event> tell) {
    for (int router = 0; router < network.routers(); router++) {
      tell.accept(event, router);
    }
  }
}
