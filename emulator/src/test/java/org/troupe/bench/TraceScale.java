package org.troupe.bench;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.troupe.emulator.internal.cli.Main;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.workload.model.RequestStream;

/**
 * The time of a long oracleGeneral.zst against that of the generated requests which it records.
 * Every run is a process with the same small heap, and its set-up counts.
 */
final class TraceScale {
  private static final long REQUESTS = 10_000_000;
  private static final String HEAP = "-Xmx64m";
  private static final int RECORD = 24;

  private TraceScale() {}

  static void print() throws IOException {
    Path shorter = record(REQUESTS / 10);
    Path longer = record(REQUESTS);
    try {
      double replay = seconds(REQUESTS, "workload.trace=" + longer);
      print(
          "10 million requests: the trace against generated ones",
          "1.5",
          replay,
          seconds(REQUESTS, generated(REQUESTS)));
      print(
          "Ten times the length, in " + HEAP,
          "11",
          replay,
          seconds(REQUESTS / 10, "workload.trace=" + shorter));
    } finally {
      Files.delete(shorter);
      Files.delete(longer);
    }
  }

  private static void print(String what, String most, double top, double bottom) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f (%.1f / %.1f s; at most %s)%n",
        what,
        top / bottom,
        top,
        bottom,
        most);
  }

  private static String generated(long requests) {
    return "workload={ catalog = 100000, warmup = 0, requests = " + requests + " }";
  }

  private static Path record(long requests) throws IOException {
    Path file = Files.createTempFile("troupe-scale", ".oracleGeneral.zst");
    ByteBuffer record = ByteBuffer.allocate(RECORD).order(ByteOrder.LITTLE_ENDIAN);
    try (RequestStream stream = Runs.plan("", generated(requests)).workload().open();
        var out = new BufferedOutputStream(new ZstdOutputStream(Files.newOutputStream(file)))) {
      while (stream.next()) {
        record.clear().putInt((int) (stream.time() / Nanos.SECOND));
        record.putLong(Seeds.mix(stream.name())).putInt(1024).putLong(-1);
        out.write(record.array());
      }
    }
    return file;
  }

  private static double seconds(long requests, String workload) {
    List<String> java =
        new ArrayList<>(Child.Command.java(System.getProperty("java.class.path"), Main.class));
    java.add(java.indexOf("-cp"), HEAP);
    Child run =
        Child.Command.of(
                java,
                "run",
                "--format=json",
                "--threads=1",
                "--set=strategy=lce",
                "--set=" + workload)
            .run();
    if (run.number("satisfied") != requests) {
      throw new IllegalStateException("only " + run.text("satisfied") + " requests were satisfied");
    }
    return run.number("setup_s") + run.number("run_s");
  }
}
