package org.troupe.scenarios.internal.topology.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.troupe.scenarios.internal.scenario.TestScenarios.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RocketfuelFolderTest {
  @Test
  void aFolderOrAListGivesDelaysAndWeights(@TempDir Path folder) throws IOException {
    Path latencies = Files.writeString(folder.resolve("latencies.intra"), "a b 2");
    Path weights = Files.writeString(folder.resolve("weights.intra"), "a b 7.5");
    for (String files :
        List.of("\"" + folder + "\"", "[\"" + weights + "\", \"" + latencies + "\"]")) {
      var experiment = experiment("topology.file = " + files);
      assertThat(experiment.network().links().get(0).delay()).isEqualTo(2_000_000);
      assertThat(experiment.network().links().get(0).weight()).isEqualTo(7.5);
      assertThat(experiment.scenario().inputs().values())
          .containsExactlyInAnyOrder(latencies, weights);
    }
  }
}
