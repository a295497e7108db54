package org.troupe.monitoring.internal.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sole use of a folder. The system frees it when the process ends, however it ends. */
final class FolderLock implements Closeable {
  /** Closing any channel to a file frees all of this process's locks on it, so open only one. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel channel;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  static FolderLock take(Path folder) throws IOException {
    Path real = folder.toRealPath();
    if (HELD.add(real)) {
      boolean taken = false;
      try {
        FileChannel channel =
            FileChannel.open(
                real.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
          taken = channel.tryLock() != null;
        } finally {
          if (!taken) {
            channel.close();
          }
        }
        if (taken) {
          return new FolderLock(real, channel);
        }
      } finally {
        if (!taken) {
          HELD.remove(real);
        }
      }
    }
    throw new RefusedFolderException(
        folder, "is in use by another troupe command; wait for it to end");
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD.remove(folder);
  }
}
