package org.troupe.emulator.internal.engine.common;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.internal.adapter.PropsAdapter;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.troupe.actors.internal.packet.Event;
import org.troupe.actors.internal.runtime.Envelope;
import org.troupe.actors.internal.runtime.NodeActor;

/** Spawns a run's actors under one parent, in an actor system that all runs of the JVM share. */
public final class PekkoSpawner implements Spawner {
  /** A message has been handled when {@code tell} returns. */
  public static final PekkoSpawner ON_CALLING_THREAD = new PekkoSpawner();

  private static final String DISPATCHER = "troupe.calling-thread";
  private static final String POOL_SIZE =
      "pekko.actor.default-dispatcher.fork-join-executor.parallelism";
  private static final AtomicLong RUNS = new AtomicLong();

  /**
   * Actors are spawned in groups, because Pekko copies a path in a parent's table for each child.
   */
  private static final List<String> CHILD_NAMES =
      IntStream.range(0, 128).mapToObj(Integer::toString).toList();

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

  private PekkoSpawner() {}

  /** Has the actor system start on another thread, while this one reads and plans a scenario. */
  public static void startInBackground() {
    Thread starter = new Thread(PekkoSpawner::system, "troupe-start");
    starter.setDaemon(true);
    starter.start();
  }

  private static ActorSystem system() {
    return Shared.SYSTEM;
  }

  /** An actor system of one run's own, because the size of its thread pool is that run's choice. */
  public static ActorSystem systemWithPool(int threads) {
    Config pool =
        ConfigFactory.parseMap(Map.of(POOL_SIZE + "-min", threads, POOL_SIZE + "-max", threads));
    return ActorSystem.create(
        "troupe-wall",
        pool.withFallback(system().settings().config()),
        LocalOnlyClassLoader.LOADER);
  }

  @Override
  public Spawned spawn(List<NodeActor<?>> actors) {
    Props props =
        Props.empty().withDispatcherFromConfig(DISPATCHER).withMailboxFromConfig(DISPATCHER);
    List<ActorRef<Envelope<Event>>> refs = new ArrayList<>(actors.size());
    // An actor is made while it is being spawned, so one description serves all, a quarter sooner.
    var next = PropsAdapter.apply(() -> actors.get(refs.size()), props, true);
    Consumer<ActorContext<?>> spawnGroup =
        parent -> {
          for (String name :
              CHILD_NAMES.subList(0, Math.min(CHILD_NAMES.size(), actors.size() - refs.size()))) {
            // A clock holds all kinds in one table; each still gets only its own protocol.
            refs.add(Adapter.toTyped(Adapter.actorOf(parent, next, name)));
          }
        };
    Consumer<ActorContext<?>> spawning =
        parent -> {
          while (refs.size() < actors.size()) {
            CompletableFuture<Boolean> spawned = new CompletableFuture<>();
            parent.spawnAnonymous(parent(spawnGroup, spawned), props);
            spawned.join();
          }
        };
    return new Spawned(refs, spawnUnderParent(system(), spawning));
  }

  /** Waits until {@code spawning} has made a new parent's children, and returns what stops them. */
  public static Runnable spawnUnderParent(ActorSystem system, Consumer<ActorContext<?>> spawning) {
    CompletableFuture<Boolean> spawned = new CompletableFuture<>();
    ActorRef<Envelope<Stop>> ref =
        Adapter.spawn(system, parent(spawning, spawned), "run-" + RUNS.incrementAndGet());
    Runnable stop = () -> ref.tell(new Envelope<>(new Stop()));
    try {
      spawned.join();
      return stop;
    } catch (CompletionException e) {
      stop.run();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private static Behavior<Envelope<Stop>> parent(
      Consumer<ActorContext<?>> spawning, CompletableFuture<Boolean> spawned) {
    return Behaviors.setup(
        context -> {
          try {
            spawning.accept(context);
            spawned.complete(true);
          } catch (RuntimeException | Error e) {
            spawned.completeExceptionally(e);
          }
          return Behaviors.receiveMessage(stop -> Behaviors.stopped());
        });
  }
}
