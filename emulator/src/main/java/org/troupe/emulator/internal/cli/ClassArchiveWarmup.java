package org.troupe.emulator.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the common commands briefly, so that the JVM can archive the classes that they load. Its one
 * argument is an empty folder for their files.
 */
public final class ClassArchiveWarmup {
  private ClassArchiveWarmup() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Files.writeString(folder.resolve("latencies.intra"), "a b 1\nb a 1\nb c 2\nc b 2\n");
    String brief = "workload { warmup = 0, requests = 300 }\n";
    String generated = Files.writeString(folder.resolve("generated.conf"), brief).toString();
    String sweep = "topology.file = latencies.intra, sweep { repeats = 2, vary.strategy = [lce] }";
    String read = Files.writeString(folder.resolve("read.conf"), brief + sweep).toString();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    int status = Main.execute(nowhere, nowhere, "run", generated);
    status |=
        Main.execute(nowhere, nowhere, "run", read, "--set", "strategy=lce", "--format", "json");
    status |=
        Main.execute(nowhere, nowhere, "sweep", read, "--out", folder.resolve("out").toString());
    System.exit(status);
  }
}
