package org.troupe.emulator.internal.icarus;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.troupe.scenarios.internal.config.Value;

/** What there is to say about a queue's experiments, each remark once, with their numbers. */
final class ExperimentRemarks {
  private final List<JsonNode> queue;
  private final Map<String, BitSet> places = new LinkedHashMap<>();

  ExperimentRemarks(List<JsonNode> queue) {
    this.queue = queue;
  }

  static String description(JsonNode experiment) {
    return experiment.path("desc").asText();
  }

  void add(int place, String remark) {
    places.computeIfAbsent(remark, any -> new BitSet()).set(place);
  }

  List<String> lines() {
    return places.entrySet().stream()
        .map(each -> named(each.getValue()) + ": " + each.getKey())
        .toList();
  }

  private String named(BitSet experiments) {
    if (experiments.cardinality() == 1) {
      int place = experiments.nextSetBit(0);
      String description = Value.shorten(description(queue.get(place)));
      return "experiment " + (place + 1) + (description.isEmpty() ? "" : " (" + description + ")");
    } else if (experiments.cardinality() == queue.size()) {
      return "every experiment";
    }
    StringJoiner ranges = new StringJoiner(", ", "experiments ", "");
    for (int from = experiments.nextSetBit(0); from >= 0; ) {
      int to = experiments.nextClearBit(from);
      ranges.add(to == from + 1 ? "" + to : (from + 1) + "-" + to);
      from = experiments.nextSetBit(to);
    }
    return ranges.toString();
  }
}
