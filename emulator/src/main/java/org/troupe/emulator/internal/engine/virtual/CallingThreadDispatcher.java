package org.troupe.emulator.internal.engine.virtual;

import com.typesafe.config.Config;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.dispatch.Dispatcher;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.MessageDispatcher;
import org.apache.pekko.dispatch.MessageDispatcherConfigurator;
import scala.concurrent.duration.Duration;

/**
 * A Pekko dispatcher under which an actor has taken a message from its mailbox, and handled it, by
 * the time {@code tell} returns.
 *
 * <p>An executor that runs tasks in place would do the same, but Pekko would then guard each
 * message with four atomic operations against other threads. Here only the actor's partition ever
 * tells it anything, so they are left out, as in Pekko's own dispatcher for tests. It also hands
 * the message straight to the behaviour: the adapters on the usual way look for timers, signals and
 * a change of behaviour, none of which a {@code NodeActor} has.
 */
public final class CallingThreadDispatcher extends Dispatcher {
  /** What {@code actors.conf} names. */
  public static final class Configurator extends MessageDispatcherConfigurator {
    private final MessageDispatcher dispatcher;

    public Configurator(Config config, DispatcherPrerequisites prerequisites) {
      super(config, prerequisites);
      dispatcher = new CallingThreadDispatcher(this, config.getString("id"));
    }

    @Override
    public MessageDispatcher dispatcher() {
      return dispatcher;
    }
  }

  private CallingThreadDispatcher(MessageDispatcherConfigurator configurator, String id) {
    super(
        configurator,
        id,
        1,
        Duration.Zero(),
        (name, threads) -> InPlace::new,
        Duration.create(1, TimeUnit.SECONDS));
  }

  @Override
  public void dispatch(ActorCell receiver, Envelope message) {
    // A stopped actor's mailbox is the dead letters'.
    if (receiver.mailbox().messageQueue() instanceof SingleMailbox.OneMessage<?> mailbox) {
      mailbox.enqueue(receiver.self(), message);
      mailbox.handleFirst(receiver);
    }
  }

  /** Runs an actor's start and stop. It has no threads, so there is nothing to shut down. */
  private static final class InPlace extends AbstractExecutorService {
    @Override
    public void execute(Runnable mailbox) {
      mailbox.run();
    }

    @Override
    public void shutdown() {}

    @Override
    public List<Runnable> shutdownNow() {
      return List.of();
    }

    @Override
    public boolean isShutdown() {
      return false;
    }

    @Override
    public boolean isTerminated() {
      return false;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
      return true;
    }
  }
}
