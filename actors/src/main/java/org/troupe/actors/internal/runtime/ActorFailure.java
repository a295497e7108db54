package org.troupe.actors.internal.runtime;

import org.troupe.scenarios.internal.common.Nanos;

/** An actor, or a scheme inside it, threw. */
public final class ActorFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ActorFailure(String actor, long time, Throwable cause) {
    super(actor + " failed at " + Nanos.toSeconds(time) + " s: " + cause + where(cause), cause);
  }

  /** The first frame outside the JDK, which is where a scheme's author will look. */
  public static String where(Throwable cause) {
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getModuleName() == null && frame.getFileName() != null) {
        return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
