package org.troupe.emulator.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.run.Runs;

/** Builds plug-ins with the JDK's tools, as a user would. */
public final class PluginJars {
  static final Path EXAMPLE = Runs.ROOT.resolve("examples/plugin/src/main");

  private PluginJars() {}

  /** The example project's jar, built in this folder. */
  public static Path example(Path folder) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    try (Stream<Path> sources = Files.list(EXAMPLE.resolve("java/org/example"))) {
      tool("javac", "-proc:none", "-d", classes, sources.toList());
    }
    Path jar = folder.resolve("example.jar");
    tool("jar", "cf", jar, "-C", classes, ".", "-C", EXAMPLE.resolve("resources"), ".");
    return jar;
  }

  /** Makes the folder a plug-in that offers this class of the tests. */
  public static <T> void offer(Path folder, Class<T> service, Class<? extends T> provider)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), provider.getName());
  }

  static void tool(String name, Object... args) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, Invocation.words(args).toArray(String[]::new)))
        .isZero();
  }
}
