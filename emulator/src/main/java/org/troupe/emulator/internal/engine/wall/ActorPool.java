package org.troupe.emulator.internal.engine.wall;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.troupe.emulator.internal.engine.common.LocalOnlyClassLoader;
import org.troupe.emulator.internal.engine.common.PekkoSpawner;

/** An actor system of one run's own, because the size of its thread pool is that run's choice. */
final class ActorPool implements AutoCloseable {
  private static final String SIZE =
      "pekko.actor.default-dispatcher.fork-join-executor.parallelism";

  private final ActorSystem<Void> system;

  /** Returns once {@code spawning} has made the actors. */
  ActorPool(int threads, Consumer<ActorContext<Void>> spawning) {
    CompletableFuture<Boolean> spawned = new CompletableFuture<>();
    Behavior<Void> guardian =
        Behaviors.setup(
            context -> {
              try {
                spawning.accept(context);
                spawned.complete(true);
              } catch (RuntimeException | Error e) {
                spawned.completeExceptionally(e);
              }
              return Behaviors.empty();
            });
    Config config =
        ConfigFactory.parseMap(Map.of(SIZE + "-min", threads, SIZE + "-max", threads))
            .withFallback(PekkoSpawner.system().settings().config());
    BootstrapSetup setup =
        BootstrapSetup.create(config).withClassloader(LocalOnlyClassLoader.LOADER);
    system = ActorSystem.create(guardian, "troupe-wall", setup);
    try {
      spawned.join();
    } catch (CompletionException e) {
      system.terminate();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  @Override
  public void close() {
    system.terminate();
  }
}
