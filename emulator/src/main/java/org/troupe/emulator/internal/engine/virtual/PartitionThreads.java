package org.troupe.emulator.internal.engine.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one task for each partition, round after round. Each prefers its own partition
 * but takes any that nobody has started, so a thread without a core holds nobody up.
 */
public final class PartitionThreads implements AutoCloseable {
  /** Waking a parked thread costs about this much, so spinning for longer gains nothing. */
  private static final long SPIN_NANOS = 100_000;

  /** Keeps each partition's claim on a cache line of its own. */
  private static final int PADDING = 16;

  private final int size;
  private final IntConsumer task;
  private final AtomicLongArray claims;
  private final AtomicInteger unfinished = new AtomicInteger();
  private final List<Thread> threads = new ArrayList<>();
  private volatile @Nullable Thread caller;
  private volatile long round;
  private volatile boolean closed;
  private volatile @Nullable Throwable failure;

  public PartitionThreads(int size, IntConsumer task) {
    this.size = size;
    this.task = task;
    claims = new AtomicLongArray(size * PADDING);
  }

  /** Runs the task for every partition, on this thread too, and returns when all are done. */
  public void runRound() {
    while (threads.size() < size - 1) {
      startThread(threads.size() + 1);
    }
    caller = Thread.currentThread();
    unfinished.set(size);
    long current = round + 1;
    round = current;
    threads.forEach(LockSupport::unpark);
    work(0, current);
    long since = System.nanoTime();
    while (unfinished.get() > 0) {
      pause(since);
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void startThread(int own) {
    Thread thread = new Thread(() -> serve(own), "troupe-partition-" + own);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void serve(int own) {
    long done = 0;
    while (!closed) {
      long since = System.nanoTime();
      while (round == done && !closed) {
        pause(since);
      }
      done = round;
      work(own, done);
    }
  }

  private void work(int own, long current) {
    for (int offset = 0; offset < size; offset++) {
      int partition = (own + offset) % size;
      if (claims.get(partition * PADDING) == current - 1
          && claims.compareAndSet(partition * PADDING, current - 1, current)) {
        run(partition);
      }
    }
  }

  private void run(int partition) {
    try {
      task.accept(partition);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    if (unfinished.decrementAndGet() == 0 && !Thread.currentThread().equals(caller)) {
      LockSupport.unpark(caller);
    }
  }

  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  @Override
  public void close() {
    closed = true;
    threads.forEach(LockSupport::unpark);
  }
}
