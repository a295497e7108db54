package org.troupe.monitoring.internal.format;

import java.util.List;
import java.util.stream.Collectors;

/** Commands that a user can paste into a shell. */
public final class ShellCommand {
  private ShellCommand() {}

  /** The words on one line, each quoted if it needs it. */
  public static String of(List<String> words) {
    return words.stream().map(ShellCommand::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=:%,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
