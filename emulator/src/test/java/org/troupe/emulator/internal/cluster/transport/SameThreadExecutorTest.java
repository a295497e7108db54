package org.troupe.emulator.internal.cluster.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SameThreadExecutorTest {
  private static ActorSystem system;

  private final BlockingQueue<Thread> threads = new LinkedBlockingQueue<>();

  @BeforeAll
  static void start() {
    system =
        ActorSystem.create(
            "test",
            ConfigFactory.parseString("pekko.actor.provider = local")
                .withFallback(ConfigFactory.parseResources("org/troupe/emulator/cluster.conf"))
                .withFallback(ConfigFactory.defaultReferenceUnresolved())
                .resolve());
  }

  @AfterAll
  static void stop() {
    system.terminate();
  }

  private Behavior<String> noteThread() {
    threads.add(Thread.currentThread());
    return Behaviors.same();
  }

  @Test
  void anActorNeverStartsOnTheThreadThatSpawnsIt() throws InterruptedException {
    Behavior<String> child =
        Behaviors.setup(
            context -> {
              threads.add(Thread.currentThread());
              return Behaviors.empty();
            });
    Behavior<String> parent =
        Behaviors.setup(
            context -> {
              threads.add(Thread.currentThread());
              context.spawnAnonymous(child, ReliableChannel.SAME_THREAD);
              return Behaviors.empty();
            });

    Adapter.spawnAnonymous(system, parent);

    assertThat(threads.take()).isNotSameAs(threads.take());
  }

  @Test
  void anIdleActorHandlesAMessageOnTheThreadThatSendsIt() throws InterruptedException {
    ActorRef<String> actor =
        Adapter.spawnAnonymous(
            system, Behaviors.receiveMessage(message -> noteThread()), ReliableChannel.SAME_THREAD);

    // The thread that started the actor takes the first messages, until it leaves the mailbox.
    Thread handler = null;
    for (int sent = 0; sent < 100_000 && handler != Thread.currentThread(); sent++) {
      actor.tell("message");
      handler = threads.take();
    }

    assertThat(handler).isSameAs(Thread.currentThread());
  }
}
