package org.troupe.emulator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The help, the version and the completion that every command has. */
class MainTest {
  @Test
  void completionKnowsEveryCommand(@TempDir Path folder) throws IOException {
    Path script = folder.resolve("troupe.bash");
    Completion.main(new String[] {script.toString()});
    assertThat(Files.readString(script))
        .contains(Main.commandLine().getSubcommands().keySet())
        .contains("--base-url");
  }

  @Test
  void everyCommandAndArgumentHasHelp() {
    Main.commandLine().getSubcommands().values().forEach(MainTest::assertHelps);
    assertThat(Invocation.of("--version").out()).startsWith("troupe ").contains("Java ");
  }

  private static void assertHelps(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    Invocation help = Invocation.of(Stream.of(name.split(" ")).skip(1).toList(), "--help");
    assertThat(help.status()).as(name).isZero();
    assertThat(help.out()).startsWith("Usage: " + name).doesNotContain("An actor-based emulator");
    assertThat(command.getCommandSpec().args())
        .as(name)
        .allMatch(arg -> arg.hidden() || arg.description().length > 0);
    command.getSubcommands().values().forEach(MainTest::assertHelps);
  }
}
