package org.troupe.emulator.internal.engine.common;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;

/** Spawns a run's actors under one parent, in an actor system that all runs of the JVM share. */
public final class PekkoSpawner implements Spawner {
  /** A message has been handled when {@code tell} returns. */
  public static final PekkoSpawner ON_CALLING_THREAD = new PekkoSpawner("troupe.calling-thread");

  private static final AtomicLong RUNS = new AtomicLong();

  private record Stop() {}

  /** Started on first use. Its threads are daemons, so it needs no stopping. */
  private static final class Shared {
    static final ActorSystem SYSTEM = start();

    private static ActorSystem start() {
      ClassLoader loader = LocalOnlyClassLoader.LOADER;
      Config config =
          ConfigFactory.parseResources(loader, "org/troupe/emulator/actors.conf")
              .withFallback(ConfigFactory.defaultReferenceUnresolved(loader))
              .resolve();
      return ActorSystem.create("troupe", config, loader);
    }
  }

  private final String dispatcher;

  /** Takes the path of a dispatcher in {@code actors.conf}. */
  public PekkoSpawner(String dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Has the actor system start on another thread, while this one reads and plans a scenario. */
  public static void startInBackground() {
    Thread starter = new Thread(PekkoSpawner::system, "troupe-start");
    starter.setDaemon(true);
    starter.start();
  }

  public static ActorSystem system() {
    return Shared.SYSTEM;
  }

  @Override
  public Spawned spawn(List<NodeActor<?>> actors) {
    CompletableFuture<List<ActorRef<Envelope<Event>>>> children = new CompletableFuture<>();
    Function<ActorContext<Envelope<Stop>>, Behavior<Envelope<Stop>>> start =
        context -> {
          try {
            children.complete(spawnAll(context, actors));
          } catch (RuntimeException | OutOfMemoryError e) {
            children.completeExceptionally(e);
          }
          return Behaviors.receiveMessage(stop -> Behaviors.stopped());
        };
    Behavior<Envelope<Stop>> parent = Behaviors.setup(start::apply);
    ActorRef<Envelope<Stop>> ref = Adapter.spawn(system(), parent, "run-" + RUNS.incrementAndGet());
    try {
      return new Spawned(children.join(), () -> ref.tell(new Envelope<>(new Stop())));
    } catch (CompletionException e) {
      ref.tell(new Envelope<>(new Stop()));
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw e;
    }
  }

  private List<ActorRef<Envelope<Event>>> spawnAll(
      ActorContext<Envelope<Stop>> context, List<NodeActor<?>> actors) {
    Props props =
        Props.empty().withDispatcherFromConfig(dispatcher).withMailboxFromConfig(dispatcher);
    List<ActorRef<Envelope<Event>>> refs = new ArrayList<>(actors.size());
    for (NodeActor<?> actor : actors) {
      // A clock holds all four kinds in one table; each still gets only its own protocol.
      refs.add(context.spawn(actor, Integer.toString(refs.size()), props).unsafeUpcast());
    }
    return refs;
  }
}
