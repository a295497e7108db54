package org.troupe.emulator.internal.failure;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for the failures whose own message is only a path or a host. */
public final class IoReasons {
  private IoReasons() {}

  public static String of(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such folder";
    } else if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is not a folder";
    } else if (failure instanceof UnknownHostException) {
      return "unknown host " + failure.getMessage();
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
