package org.troupe.scenarios.internal.topology.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.troupe.scenarios.internal.common.SetupCache;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.topology.generate.MapGenerator;
import org.troupe.scenarios.internal.topology.io.MapFiles;
import org.troupe.scenarios.internal.topology.model.MapFile;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.topology.model.Node;

/**
 * The network that a run makes of a map.
 *
 * @param notes the reader's notes, then what the layout dropped or assumed
 */
public record NetworkLayout(Network network, List<String> notes) {

  private record Key(NetworkSpec spec, @Nullable Path file) {}

  /** The layout of a file or, if that is null, of the spec's generator. */
  public static NetworkLayout of(
      NetworkSpec spec, @Nullable Path file, SettingOrigin blame, SetupCache cache) {
    return cache.get(new Key(spec, file), NetworkLayout.class, () -> build(spec, file, blame));
  }

  public static NetworkLayout of(MapFile map, NetworkSpec spec, SettingOrigin blame) {
    return arrange(map, spec, blame, false);
  }

  private static NetworkLayout build(NetworkSpec spec, @Nullable Path file, SettingOrigin blame) {
    MapGenerator.Spec generator = spec.generator();
    return generator != null
        ? arrange(generator.generate(), spec, blame, true)
        : of(MapFiles.read(Objects.requireNonNull(file), spec.format()), spec, blame);
  }

  private static NetworkLayout arrange(
      MapFile map, NetworkSpec spec, SettingOrigin blame, boolean generated) {
    if (map.sites().isEmpty()) {
      throw blame.error("topology.file", "the map has no nodes");
    }
    List<String> notes = new ArrayList<>(map.notes());
    if (spec.links().routers().delay() != null) {
      notes.removeIf(note -> note.startsWith("delays come from"));
    }
    // What a generator leaves to the defaults is its definition, and needs no remark.
    List<String> defaults = generated ? new ArrayList<>() : notes;
    NetworkDraft draft = new NetworkDraft(map);
    draft.keepLargestPart(notes);
    new HostAttacher(draft, blame, notes, defaults).place(spec.consumers(), spec.sources());
    List<Node> nodes = draft.number(spec.mapCaches());
    LinkResolver wiring = new LinkResolver(nodes, spec.links(), blame);
    return new NetworkLayout(wiring.connect(draft.wires(), notes, defaults), List.copyOf(notes));
  }
}
