package org.troupe.emulator.internal.cluster.transport;

import com.typesafe.config.Config;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.dispatch.Mailbox;

/**
 * Runs an idle mailbox on the thread that fills it. Pekko still keeps a second thread out.
 *
 * <p>Actors start and stop on a pool, because all of Artery's streams share one supervisor. A
 * thread that is opening a connection would otherwise start the stream of an incoming one too,
 * whose handshake waits for that same thread until the peers have given this JVM up.
 */
public final class SameThreadExecutor extends ExecutorServiceConfigurator {
  public SameThreadExecutor(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
  }

  @Override
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
    return () -> new MessagesInPlace(threads);
  }

  private static final class MessagesInPlace extends ThreadPoolExecutor {
    MessagesInPlace(ThreadFactory threads) {
      super(0, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), threads);
    }

    @Override
    public void execute(Runnable task) {
      if (task instanceof Mailbox box && box.hasMessages() && !box.hasSystemMessages()) {
        task.run();
      } else {
        super.execute(task);
      }
    }
  }
}
