package org.troupe.emulator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.run.Runs;
import picocli.CommandLine;

class InstallTest {
  private static final Path DIST = Runs.ROOT.resolve("emulator/src/main/dist");

  @Test
  void theWindowsLauncherHasTheFlagsOfTheOthers() throws IOException {
    assertThat(flags("bin/troupe.cmd", "set \"TROUPE_FLAGS="))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(flags("launch.sh", "troupe_flags="));
  }

  private static List<String> flags(String script, String assignment) throws IOException {
    return Files.readAllLines(DIST.resolve(script)).stream()
        .filter(line -> line.contains(assignment))
        .flatMap(line -> Pattern.compile("-[-XD][^\\s\"]+").matcher(line).results())
        .map(MatchResult::group)
        .filter(flag -> !flag.endsWith("TransparentHugePages"))
        .toList();
  }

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
    Main.commandLine().getSubcommands().values().forEach(InstallTest::assertHelps);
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
    command.getSubcommands().values().forEach(InstallTest::assertHelps);
  }
}
