package org.troupe.emulator.internal.gateway;

import io.netty.channel.Channel;
import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;

/** A Unix socket's file, which only its owner can ever open. */
final class PrivateSocket {
  private static final int KIND_BITS = 0xf000;
  private static final int SOCKET = 0xc000;

  /** Binds a server to an address. */
  interface Binder {
    Channel bind(SocketAddress address) throws IOException;
  }

  private PrivateSocket() {}

  /** Binds within a closed folder, and moves the socket into place once its mode is set. */
  static Channel bind(Path path, Binder binder) throws IOException {
    if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      throw new IOException("this system cannot keep a socket to its owner");
    }
    removeIfAbandoned(path);
    // A short name, since a socket's whole path may have about 100 bytes.
    Path folder = path.resolveSibling("." + Integer.toString(new Random().nextInt(1 << 25), 32));
    Files.createDirectory(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Path hidden = folder.resolve("s");
    try {
      Channel server = binder.bind(UnixDomainSocketAddress.of(hidden));
      Files.setPosixFilePermissions(hidden, PosixFilePermissions.fromString("rw-------"));
      Files.move(hidden, path);
      return server;
    } finally {
      Files.deleteIfExists(hidden);
      Files.delete(folder);
    }
  }

  /** A killed run leaves its socket behind. Any other file is left alone. */
  private static void removeIfAbandoned(Path path) throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    int mode = (Integer) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS);
    if ((mode & KIND_BITS) != SOCKET) {
      throw new IOException("a file that is no socket is there");
    }
    try {
      SocketChannel.open(UnixDomainSocketAddress.of(path)).close();
    } catch (ConnectException nobodyListens) {
      Files.delete(path);
      return;
    }
    throw new IOException("another program listens there");
  }

  /** One that cannot be removed counts as abandoned at the next start. */
  static void remove(Path path) {
    boolean unused = path.toFile().delete();
  }
}
