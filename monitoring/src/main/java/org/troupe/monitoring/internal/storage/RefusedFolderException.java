package org.troupe.monitoring.internal.storage;

import java.io.IOException;
import java.nio.file.Path;

/** A folder cannot be used for these results. Nothing in it was changed. */
public final class RefusedFolderException extends IOException {
  private static final long serialVersionUID = 1L;

  RefusedFolderException(Path where, String reason) {
    super(where + ": " + reason);
  }
}
