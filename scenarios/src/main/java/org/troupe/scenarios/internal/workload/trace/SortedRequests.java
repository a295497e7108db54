package org.troupe.scenarios.internal.workload.trace;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Requests sorted by time, stably and in bounded memory. They are sorted in runs, which each cursor
 * merges. All but the last run lie in a temporary file, which goes when this object does.
 */
final class SortedRequests {
  static final int RUN_LENGTH = 1 << 18;

  private static final int RECORD = Long.BYTES + 3 * Integer.BYTES;
  private static final int NAME_AT = 8;
  private static final int USER_AT = 12;
  private static final int BYTES_AT = 16;
  private static final int LEAST_BUFFERED = 32;

  private final int runLength;
  private ByteBuffer lastRun = ByteBuffer.allocate(0);
  private @Nullable RandomAccessFile store;
  private int storedRuns;

  SortedRequests(TraceCursor requests, int runLength) {
    this.runLength = runLength;
    var unsorted = ByteBuffer.allocate(RECORD * runLength);
    while (requests.next()) {
      if (!unsorted.hasRemaining()) {
        store(sorted(unsorted));
        unsorted.clear();
      }
      unsorted.putLong(requests.time());
      unsorted.putInt(requests.name()).putInt(requests.user()).putInt(requests.bytes());
    }
    lastRun = ByteBuffer.wrap(sorted(unsorted));
  }

  private static byte[] sorted(ByteBuffer unsorted) {
    long[] times = new long[unsorted.position() / RECORD];
    Arrays.setAll(times, index -> unsorted.getLong(index * RECORD));
    int[] order = IntStream.range(0, times.length).toArray();
    LongArrays.radixSortIndirect(order, times, true);
    byte[] sorted = new byte[unsorted.position()];
    for (int index = 0; index < order.length; index++) {
      unsorted.get(order[index] * RECORD, sorted, index * RECORD, RECORD);
    }
    return sorted;
  }

  private void store(byte[] run) {
    try {
      if (store == null) {
        File file = Files.createTempFile("troupe-sort-", "").toFile();
        store = new RandomAccessFile(file, "rw");
        // Except on Windows, an open file needs no name, and then even a killed run leaves none.
        if (!file.delete()) {
          file.deleteOnExit();
        }
      }
      store.write(run);
      storedRuns++;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized void load(long offset, ByteBuffer into) {
    try {
      Objects.requireNonNull(store).seek(offset);
      store.readFully(into.array(), into.arrayOffset(), into.limit());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot sort the trace in the temporary folder ("
            + cause.getMessage()
            + "); name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
        cause);
  }

  TraceCursor open() {
    return new Merge();
  }

  /** A cursor's place in one run. */
  private final class SortedRun implements Comparable<SortedRun> {
    private final int number;
    private final ByteBuffer buffer;
    private long unread;
    private int at = -RECORD;
    private long time;

    SortedRun(int number) {
      this.number = number;
      if (number == storedRuns) {
        buffer = lastRun;
      } else {
        int buffered = Math.max(LEAST_BUFFERED, runLength / storedRuns);
        buffer = ByteBuffer.allocate(RECORD * buffered).limit(0);
        unread = (long) RECORD * runLength;
      }
    }

    boolean advance() {
      at += RECORD;
      if (at == buffer.limit()) {
        if (unread == 0) {
          return false;
        }
        buffer.limit((int) Math.min(unread, buffer.capacity()));
        load((number + 1L) * RECORD * runLength - unread, buffer);
        unread -= buffer.limit();
        at = 0;
      }
      time = buffer.getLong(at);
      return true;
    }

    @Override
    public int compareTo(SortedRun other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : Integer.compare(number, other.number);
    }
  }

  private final class Merge implements TraceCursor {
    private final PriorityQueue<SortedRun> waiting = new PriorityQueue<>();
    private SortedRun current = new SortedRun(storedRuns);

    Merge() {
      for (int number = 0; number < storedRuns; number++) {
        var run = new SortedRun(number);
        if (run.advance()) {
          waiting.add(run);
        }
      }
    }

    @Override
    public boolean next() {
      if (current.advance()) {
        waiting.add(current);
      } else if (waiting.isEmpty()) {
        return false;
      }
      current = waiting.remove();
      return true;
    }

    @Override
    public long time() {
      return current.time;
    }

    @Override
    public int name() {
      return current.buffer.getInt(current.at + NAME_AT);
    }

    @Override
    public int user() {
      return current.buffer.getInt(current.at + USER_AT);
    }

    @Override
    public int bytes() {
      return current.buffer.getInt(current.at + BYTES_AT);
    }

    @Override
    public void close() {}
  }
}
