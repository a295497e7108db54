package org.troupe.bench;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.troupe.bench.Child.Command;
import org.troupe.emulator.internal.cli.Main;

/**
 * The time of an event in this build against another: {@code CLASS_PATH [PAIRS [ROW...]]}. It uses
 * only the command line's entry, so the other may be any version.
 */
public final class OtherBuild {
  private static final Map<String, String> SCENARIOS =
      Map.of("loop", Rows.LCE, "cpepc", Rows.CPEPC + " workload.requests=350000");
  private static final int RUNS = 4;

  private OtherBuild() {}

  public static void main(String[] args) throws Exception {
    int pairs = args.length > 1 ? Integer.parseInt(args[1]) : 5;
    List<String> rows =
        args.length > 2 ? List.of(args).subList(2, args.length) : List.of("loop", "cpepc");
    String own = System.getProperty("java.class.path");
    String other = args[0] + File.pathSeparator + own;
    for (String row : rows) {
      List<Spread.Pair<Child>> runs =
          Spread.pairs(pairs, () -> run(own, row), () -> run(other, row));
      boolean same =
          runs.stream().allMatch(it -> it.tried().text("digest").equals(it.plain().text("digest")));
      System.out.printf(
          "%s: this build takes %s of the other's time; ns an event: %s against %s; digests %s%n",
          row,
          Spread.of(runs, it -> it.tried().fastestRun() / it.plain().fastestRun()),
          Spread.of(runs, it -> it.tried().nanosPerEvent()),
          Spread.of(runs, it -> it.plain().nanosPerEvent()),
          same ? "equal" : "DIFFERENT");
    }
  }

  private static Child run(String classPath, String row) {
    String settings = Objects.requireNonNull(SCENARIOS.get(row), "the rows are loop and cpepc");
    String line = "run --threads 1 --format json " + settings.replace(" ", " --set ");
    return Command.of(Command.java(classPath, Repeated.class), line.split(" ")).run();
  }

  /** One command, several times in one JVM. */
  static final class Repeated {
    public static void main(String[] args) {
      PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
      for (int run = 0; run < RUNS; run++) {
        Main.execute(out, out, args);
      }
      out.flush();
    }
  }
}
