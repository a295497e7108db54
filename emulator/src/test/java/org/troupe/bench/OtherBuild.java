package org.troupe.bench;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.troupe.bench.Child.Command;
import org.troupe.emulator.internal.cli.Main;
import org.troupe.emulator.internal.experiment.paper.Paper;
import org.troupe.emulator.internal.run.Runs;

/**
 * This build against another: {@code FOLDER [PAIRS [ROW...]]}, where the folder is a checkout or an
 * installation. It uses only the command line, so the other may be any version.
 */
public final class OtherBuild {
  private static final List<String> ROWS =
      List.of("loop", "cpepc", "default", "reproduce", "set-up");
  private static final int RUNS = 4;

  /** One side. */
  private record Build(Path launcher, String classPath, String reproduceOptions) {
    Command troupe(String line) {
      return Command.of(List.of(launcher.toString()), line.split(" "));
    }
  }

  /** A side's time, and what must be equal if both sides did the same work. */
  private record Timed(double seconds, String work) {}

  private OtherBuild() {}

  public static void main(String[] args) throws Exception {
    List<String> rows = args.length > 2 ? List.of(args).subList(2, args.length) : ROWS;
    Optional<Build> other = args.length == 0 ? Optional.empty() : find(Path.of(args[0]));
    if (other.isEmpty() || !ROWS.containsAll(rows)) {
      System.err.println(
          "name a checkout or installation of Troupe, then pairs, then any of " + ROWS);
      System.exit(2);
    }
    int pairs = args.length > 1 ? Integer.parseInt(args[1]) : 5;
    Path grid = copyGrid(other.get());
    Build own =
        new Build(
            Runs.ROOT.resolve("troupe"),
            System.getProperty("java.class.path"),
            "-Xbootclasspath/a:" + grid);
    for (String row : rows) {
      List<Spread.Pair<Timed>> runs =
          Spread.pairs(pairs, () -> measure(own, row), () -> measure(other.get(), row));
      Spread.Pair<Timed> last = runs.get(runs.size() - 1);
      System.out.printf(
          "%s: this build is %s times as fast; seconds: %s against %s; %s%n",
          row,
          Spread.of(runs, it -> it.plain().seconds() / it.tried().seconds()),
          Spread.of(runs, it -> it.tried().seconds()),
          Spread.of(runs, it -> it.plain().seconds()),
          last.tried().work().equals(last.plain().work())
              ? "the same work"
              : "DIFFERENT WORK: " + last.tried().work() + " against " + last.plain().work());
    }
    Child.deleteAll(grid);
  }

  /** A folder that, ahead of this build's classes, gives it the other's grid of the CPePC paper. */
  private static Path copyGrid(Build other) throws IOException {
    Path folder = Files.createTempDirectory("troupe-bench");
    Path papers =
        Files.createDirectories(folder.resolve(Paper.class.getPackageName().replace('.', '/')));
    try (ZipFile jar = new ZipFile(other.classPath().split(File.pathSeparator)[0])) {
      ZipEntry grid =
          jar.stream()
              .filter(entry -> entry.getName().endsWith("/cpepc.conf"))
              .findFirst()
              .orElseThrow();
      Files.copy(jar.getInputStream(grid), papers.resolve("cpepc.conf"));
    }
    return folder;
  }

  private static Optional<Build> find(Path given) throws URISyntaxException {
    Path folder = given.toAbsolutePath();
    boolean installed = Files.exists(folder.resolve("bin/troupe"));
    Path launcher = folder.resolve(installed ? "bin/troupe" : "troupe");
    if (!Files.isRegularFile(launcher)) {
      return Optional.empty();
    }
    Path jar = folder.resolve(installed ? "libexec/troupe.jar" : "emulator/target/troupe.jar");
    Path benchmarks =
        Path.of(Repeated.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Build build = new Build(launcher, jar + File.pathSeparator + benchmarks, "");
    // A checkout builds itself on its first start.
    build.troupe("--version").run();
    return Optional.of(build);
  }

  private static Timed measure(Build build, String row) {
    return switch (row) {
      case "loop" -> warm(build, Rows.LCE);
      case "cpepc" -> warm(build, Rows.CPEPC + " workload.requests=350000");
      case "default" -> defaultRun(build);
      case "reproduce" -> reproduce(build);
      default -> setUp(build);
    };
  }

  private static Timed warm(Build build, String scenario) {
    String line = "run --threads 1 --format json " + scenario.replace(" ", " --set ");
    Child child =
        Command.of(Command.java(build.classPath(), Repeated.class), line.split(" ")).run();
    return new Timed(child.fastestRun(), child.text("digest"));
  }

  private static Timed defaultRun(Build build) {
    Child child = build.troupe("run").run();
    return new Timed(
        child.seconds(), child.output().replaceFirst("(?s).*?Hit ratio\\s+(\\S+).*", "$1"));
  }

  private static Timed reproduce(Build build) {
    try {
      Path out = Files.createTempDirectory("troupe-bench");
      List<String> words =
          Command.of(build.troupe("reproduce cpepc --quick --out").words(), out.toString()).words();
      Child child = new Command(words, build.reproduceOptions()).run();
      long runs = 0;
      try (Stream<Path> files = Files.walk(out)) {
        for (Path rows : files.filter(file -> file.endsWith("runs.csv")).toList()) {
          runs += Files.readAllLines(rows).size() - 1;
        }
      }
      Child.deleteAll(out);
      return new Timed(child.seconds(), runs + " runs");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Timed setUp(Build build) {
    String keys =
        " strategy=lce topology.routers=100000 topology.sources=16 workload.warmup=0 workload.requests=1";
    Child child =
        build.troupe("run --format json" + keys.replace(" ", " --set ")).inHeap("4g").run();
    return new Timed(child.number("setup_s"), child.text("digest"));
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
