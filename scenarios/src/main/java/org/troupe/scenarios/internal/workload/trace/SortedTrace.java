package org.troupe.scenarios.internal.workload.trace;

import java.util.Arrays;

/**
 * A trace's files merged and sorted. Names and users are numbered in the new order, so that a run
 * is the same as on a file that was sorted beforehand.
 */
final class SortedTrace {
  private final SortedRequests requests;
  private final long start;
  private final int[] nameNumbers;
  private final int[] userNumbers;

  /** Reads all of {@code files}, and adds those of the first {@code limit} to the labels. */
  SortedTrace(FileCursor files, long limit, Labels names, Labels users) {
    requests = new SortedRequests(files, SortedRequests.RUN_LENGTH);
    start = files.times().start();
    nameNumbers = unknown(files.names().size());
    userNumbers = unknown(files.users().size());
    try (TraceCursor all = requests.open()) {
      for (long taken = 0; taken < limit && all.next(); taken++) {
        renumber(all.name(), files.names(), names, nameNumbers);
        if (all.user() != TraceCursor.NO_USER) {
          renumber(all.user(), files.users(), users, userNumbers);
        }
      }
    }
  }

  private static int[] unknown(int count) {
    int[] numbers = new int[count];
    Arrays.fill(numbers, Labels.UNKNOWN);
    return numbers;
  }

  private static void renumber(int old, Labels from, Labels to, int[] numbers) {
    if (numbers[old] == Labels.UNKNOWN) {
      numbers[old] = to.add(from, old);
    }
  }

  TraceCursor open() {
    TraceCursor all = requests.open();
    return new TraceCursor() {
      @Override
      public boolean next() {
        return all.next();
      }

      @Override
      public long time() {
        return all.time() - start;
      }

      @Override
      public int name() {
        return nameNumbers[all.name()];
      }

      @Override
      public int user() {
        return all.user() == NO_USER ? NO_USER : userNumbers[all.user()];
      }

      @Override
      public int bytes() {
        return all.bytes();
      }

      @Override
      public void close() {
        all.close();
      }
    };
  }
}
