package org.troupe.scenarios.internal.topology.io;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.MapFile.Edge;

/** Joins a Rocketfuel map's two files: the delays of one, and the routing weights of the other. */
final class RocketfuelPair {
  private static final String LATENCIES = "rocketfuel-latencies";
  private static final String WEIGHTS = "rocketfuel-weights";

  private RocketfuelPair() {}

  static MapFile read(List<Path> files, Set<String> attributes) {
    Path latencies = only(LATENCIES, files);
    Path weights = only(WEIGHTS, files);
    MapFile timed = MapFiles.read(List.of(latencies), LATENCIES, attributes);
    MapFile weighted = MapFiles.read(weights, WEIGHTS);
    Map<List<String>, Edge> unmatched = new LinkedHashMap<>();
    weighted.edges().forEach(edge -> unmatched.put(ends(weighted, edge), edge));
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : timed.edges()) {
      Edge same = unmatched.remove(ends(timed, edge));
      if (same == null) {
        throw missing(ends(timed, edge), weights, latencies);
      }
      edges.add(edge.with(edge.delayMs(), same.weight()));
    }
    if (!unmatched.isEmpty()) {
      throw missing(unmatched.keySet().iterator().next(), latencies, weights);
    }
    List<String> notes = new ArrayList<>(timed.notes());
    weighted.notes().stream()
        .filter(note -> !notes.contains(note) && !note.startsWith("the third column"))
        .forEach(notes::add);
    return new MapFile("rocketfuel", timed.sites(), List.copyOf(edges), List.copyOf(notes));
  }

  private static Path only(String format, List<Path> files) {
    List<Path> found =
        files.stream().filter(file -> MapFiles.formatByName(file).equals(format)).toList();
    if (files.size() != 2 || found.size() != 1) {
      throw new BadInputException(
          "topology.file: a map is one file, or Rocketfuel's two, with \"latencies\" in one name and \"weights\" in the other, but found "
              + files.subList(0, Math.min(files.size(), 4)));
    }
    return found.get(0);
  }

  private static List<String> ends(MapFile map, Edge edge) {
    return Stream.of(edge.a(), edge.b()).map(node -> map.sites().get(node).id()).sorted().toList();
  }

  private static BadInputException missing(List<String> ends, Path from, Path other) {
    return new BadInputException(
        "%s: there is no link between %s and %s, but %s has one; the two files must be of one map"
            .formatted(from, quote(ends.get(0)), quote(ends.get(1)), other));
  }
}
