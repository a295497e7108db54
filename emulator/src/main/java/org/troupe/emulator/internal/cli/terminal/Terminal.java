package org.troupe.emulator.internal.cli.terminal;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress on standard error, for a person who is watching. */
final class Terminal {
  private static final int WIDTH = 80;

  private Terminal() {}

  /**
   * Java cannot tell whether standard error is a terminal; on Windows, it goes by the other two.
   */
  @SuppressWarnings("SystemConsoleNull") // The Windows launcher picks the provider that gives null.
  static boolean isWatched() {
    String terminal = System.getProperty("troupe.terminal", "");
    return terminal.equals("true") || (terminal.equals("console") && System.console() != null);
  }

  static ProgressBarBuilder bar(String task, long total) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(total)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(200)
        .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
        .clearDisplayOnFinish();
  }
}
