package org.troupe.emulator.internal.cluster.transport;

import com.typesafe.config.Config;
import java.util.concurrent.ThreadFactory;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.troupe.emulator.internal.engine.virtual.CallingThreadDispatcher;

/** Runs an idle mailbox on the thread that fills it. Pekko still keeps a second thread out. */
public final class SameThreadExecutor extends ExecutorServiceConfigurator {
  public SameThreadExecutor(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
  }

  @Override
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
    return CallingThreadDispatcher.InPlace::new;
  }
}
