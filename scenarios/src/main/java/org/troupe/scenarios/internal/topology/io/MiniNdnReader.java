package org.troupe.scenarios.internal.topology.io;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.topology.model.MapFile.Edge;
import org.troupe.scenarios.internal.topology.model.MapFile.Site;

/** Reads Mini-NDN's wired topologies, in two passes because their sections come in any order. */
final class MiniNdnReader {
  private static final Set<String> LINK_SETTINGS = Set.of("delay", "bw", "loss", "max_queue_size");

  private interface Entries {
    void accept(String section, List<String> words, FileLine place);
  }

  private final MapBuilder map;
  private final LinkUnits quantities = new LinkUnits(Separator.SPACES);

  private MiniNdnReader(MapBuilder map) {
    this.map = map;
  }

  static void read(MapBuilder map) {
    var reader = new MiniNdnReader(map);
    reader.scan(reader::node);
    reader.scan(reader::link);
    reader.quantities.decimals().finish();
  }

  private void scan(Entries entries) {
    try (Lines lines = map.lines()) {
      String section = "";
      for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
        String text =
            String.join(" ", Separator.SPACES.split(line)).replaceFirst("(^| )[#;].*", "");
        if (text.startsWith("[") && text.endsWith("]")) {
          section = Separator.heading(text);
        } else if (!text.isBlank()) {
          String tight =
              text.replaceAll(" ?= ?", "=")
                  .replaceFirst(" ?: ?", section.equals("links") ? ":" : ": ");
          entries.accept(section, List.of(tight.strip().split(" ", -1)), lines.place());
        }
      }
      lines.notes().forEach(map::note);
    }
  }

  private void node(String section, List<String> words, FileLine place) {
    switch (section) {
      case "nodes", "switches" -> {
        boolean isSwitch = section.equals("switches");
        String id = folded(words.get(0).replace(":", ""));
        map.declare(new Site(id, null, Double.NaN, Double.NaN, isSwitch ? 0 : -1), place);
        if (isSwitch) {
          map.count("switches read as routers without a cache");
        }
        words.stream()
            .skip(1)
            .filter(word -> !word.equals("_"))
            .forEach(word -> map.ignore(keyOf(word)));
      }
      case "stations", "accesspoints", "cars" ->
          throw place.error(
              "this is a wireless Mini-NDN topology, with stations and access points;"
                  + " Troupe emulates wired links only, between [nodes]");
      case "links" -> {}
      default -> map.ignore(section.isEmpty() ? String.join(" ", words) : "[" + section + "]");
    }
  }

  private void link(String section, List<String> words, FileLine place) {
    if (!section.equals("links")) {
      return;
    }
    String[] ends = words.get(0).split(":", -1);
    if (ends.length != 2) {
      throw place.error(
          "expected a link like \"a:b delay=10ms\", but found " + quote(words.get(0)));
    }
    Map<String, String> settings = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      String key = keyOf(word);
      if (!word.equals("_") && word.length() <= key.length() + 1) {
        throw place.error("expected a setting like delay=10ms, but found " + quote(word));
      } else if (LINK_SETTINGS.contains(key)) {
        settings.put(key, word.substring(word.indexOf('=') + 1));
      } else if (!word.equals("_")) {
        map.ignore(key);
      }
    }
    String delay = settings.getOrDefault("delay", "");
    if (!delay.isEmpty() && !delay.endsWith("s")) {
      map.count("delays without a unit, taken as ms");
    }
    map.link(
        new Edge(
            map.declared(folded(ends[0]), place),
            map.declared(folded(ends[1]), place),
            quantities.delay(delay, "ms", place),
            Double.NaN,
            quantities.bandwidth(settings.getOrDefault("bw", ""), "Mbps", place),
            quantities.count(settings.getOrDefault("max_queue_size", ""), "max_queue_size", place),
            quantities.loss(settings.getOrDefault("loss", ""), 100, place)),
        place);
  }

  private String folded(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!lower.equals(name)) {
      map.note("names are folded to lower case, as Mini-NDN does");
    }
    return lower;
  }

  private static String keyOf(String setting) {
    return setting.split("=", 2)[0].toLowerCase(Locale.ROOT);
  }
}
