package org.troupe.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.topology.io.MapFiles;

/**
 * How the time to read a map, and to run a trace, grows with a file ten times as large. It prints
 * ratios of this thread's processor time. A small {@code -Xmx} shows that traces are streamed.
 */
public final class ReadingScale {
  private static final int NODES = 20_000;
  private static final int REQUESTS = 200_000;
  private static final int ROUNDS = 6;

  /** A file's text: each section is a heading, then a row for each index. */
  private record Section(String heading, IntFunction<String> row) {}

  private ReadingScale() {}

  /** With the argument "traces", only {@link TraceScale} is measured. */
  public static void main(String[] args) throws IOException {
    if (!List.of(args).contains("traces")) {
      compareSizes();
    }
    TraceScale.print();
  }

  private static void compareSizes() throws IOException {
    Consumer<Path> read = file -> MapFiles.read(file, null);
    compare("edge list", NODES, read, new Section("", i -> i + " " + (i + 1) + " 1.5"));
    compare(
        "rocketfuel-cch",
        NODES,
        read,
        new Section("", i -> i + " @A (1) -> <" + (i + 1) + "> =a r0"));
    compare(
        "ndnsim",
        NODES,
        read,
        new Section("router", i -> i + " NA 1 1"),
        new Section("link", i -> i + " " + i / 2 + " 1Mbps 1 2ms"));
    compare(
        "minindn",
        NODES,
        read,
        new Section("[nodes]", i -> i + ": _"),
        new Section("[links]", i -> i + ":" + i / 2 + " delay=2ms"));
    compare(
        "brite",
        NODES,
        read,
        new Section("Nodes: ( N )", i -> i + " 1 1"),
        new Section("Edges: ( N )", i -> i + " " + i + " " + i / 2 + " 1 2 3"));
    compare(
        "gml",
        NODES,
        read,
        new Section(
            "graph [", i -> "node [ id " + i + " ] edge [ source " + i + " target " + i / 2 + " ]"),
        new Section("]", i -> ""));
    compare(
        "graphml",
        NODES,
        read,
        new Section(
            "<graphml><graph>",
            i -> "<node id='" + i + "'/><edge source='" + i + "' target='" + i / 2 + "'/>"),
        new Section("</graph></graphml>", i -> ""));
    compare(
        "trace",
        REQUESTS,
        file ->
            Runs.run(
                "topology { generator = path, routers = 1 }, strategy = lce",
                "workload.trace=" + file),
        new Section("time,name", i -> i + ".5,/n/" + i % 5_000));
  }

  private static void compare(String what, int size, Consumer<Path> job, Section... sections)
      throws IOException {
    Path small = write(size, sections);
    Path large = write(10 * size, sections);
    try {
      long[] best = {Long.MAX_VALUE, Long.MAX_VALUE};
      for (int round = 0; round < 2 * ROUNDS; round++) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        job.accept(List.of(large, small).get(round % 2));
        long spent = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        best[round % 2] = Math.min(best[round % 2], spent);
      }
      System.out.printf(
          Locale.ROOT,
          "%-15s ten times the size takes %.1f times as long%n",
          what,
          (double) best[0] / best[1]);
    } finally {
      Files.delete(small);
      Files.delete(large);
    }
  }

  private static Path write(int size, Section... sections) throws IOException {
    Path file = Files.createTempFile("troupe-scale", ".txt");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Section section : sections) {
        out.write(section.heading().replace("( N )", "( " + size + " )") + "\n");
        for (int index = 0; index < size; index++) {
          out.write(section.row().apply(index) + "\n");
        }
      }
    }
    return file;
  }
}
