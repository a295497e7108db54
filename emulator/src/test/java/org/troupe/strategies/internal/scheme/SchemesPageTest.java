package org.troupe.strategies.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.troupe.api.About;
import org.troupe.api.Parameter;
import org.troupe.api.PolicyType;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.run.Runs;

class SchemesPageTest {
  @Test
  void givesEverySchemeAsTheCodeDescribesIt() throws IOException {
    check("docs/schemes.md", Runs.REGISTRY.schemes().values().stream().map(Scheme::about).toList());
  }

  @Test
  void givesEveryPolicyAsTheCodeDescribesIt() throws IOException {
    check(
        "docs/policies.md",
        Runs.REGISTRY.policies().values().stream().map(PolicyType::about).toList());
  }

  private static void check(String file, List<About> all) throws IOException {
    String page = Files.readString(Runs.ROOT.resolve(file));
    Map<String, String> sections =
        Arrays.stream(page.split("\n##+ "))
            .filter(section -> section.startsWith("`"))
            .collect(
                Collectors.toMap(
                    section -> section.substring(1, section.indexOf('`', 1)), section -> section));

    assertThat(sections.keySet())
        .containsExactlyInAnyOrderElementsOf(all.stream().map(About::name).toList());
    for (About about : all) {
      String section = sections.get(about.name());
      assertThat(section)
          .contains("**" + about.grade().name().toLowerCase(Locale.ROOT) + "**", about.citation());
      assertThat(section.lines().filter(line -> line.startsWith("| `")))
          .as(about.name())
          .containsExactlyElementsOf(
              about.parameters().stream().map(SchemesPageTest::row).toList());
    }
  }

  private static String row(Parameter<?> parameter) {
    return "| `%s` | %s | %s | %s |"
        .formatted(
            parameter.name(), parameter.defaultText(), parameter.expected(), parameter.summary());
  }
}
