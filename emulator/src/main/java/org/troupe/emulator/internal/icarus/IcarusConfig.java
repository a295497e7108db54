package org.troupe.emulator.internal.icarus;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.troupe.scenarios.BadInputException;

/**
 * What a configuration has set.
 *
 * @param own what it registers code for, each as in {@code strategy MINE}
 */
public record IcarusConfig(
    Path file, List<JsonNode> queue, int replications, List<String> collectors, List<String> own) {

  static IcarusConfig of(Path file, JsonNode answer) {
    List<JsonNode> queue = items(answer.path("queue"));
    JsonNode replications = answer.path("replications");
    if (queue.isEmpty()) {
      throw new BadInputException(file + ": EXPERIMENT_QUEUE is empty");
    } else if (!replications.isInt() || replications.intValue() < 1) {
      throw new BadInputException(
          file + ": N_REPLICATIONS: expected a whole number from 1, but found " + replications);
    }
    return new IcarusConfig(
        file,
        queue,
        replications.intValue(),
        items(answer.path("collectors")).stream().map(JsonNode::asText).toList(),
        items(answer.path("own")).stream().map(JsonNode::asText).toList());
  }

  private static List<JsonNode> items(JsonNode list) {
    List<JsonNode> items = new ArrayList<>();
    list.forEach(items::add);
    return items;
  }
}
