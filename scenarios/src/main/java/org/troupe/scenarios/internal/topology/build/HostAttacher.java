package org.troupe.scenarios.internal.topology.build;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.config.SettingOrigin;
import org.troupe.scenarios.internal.text.Suggestions;
import org.troupe.scenarios.internal.topology.build.NetworkDraft.Spot;
import org.troupe.scenarios.internal.topology.model.Role;

/** Gives a draft its consumers and sources, each on one link to a router. */
final class HostAttacher {
  private static final BigDecimal SOURCE_SHARE = new BigDecimal("0.05");

  private final NetworkDraft draft;
  private final SettingOrigin blame;
  private final List<String> notes;
  private final List<String> defaults;
  private final List<String> split = new ArrayList<>();

  HostAttacher(NetworkDraft draft, SettingOrigin blame, List<String> notes, List<String> defaults) {
    this.draft = draft;
    this.blame = blame;
    this.notes = notes;
    this.defaults = defaults;
  }

  void place(HostSpec consumers, HostSpec sources) {
    splitAwkwardHosts();
    List<Spot> routers = draft.all(Role.ROUTER);
    for (int index = 0; index < routers.size(); index++) {
      routers.get(index).number = index;
    }
    Set<Spot> forConsumers = choose(consumers, routers);
    Set<Spot> forSources = choose(sources, routers);
    if (!consumers.attach()
        && !sources.attach()
        && forConsumers.stream().anyMatch(forSources::contains)) {
      throw blame.error(sources.key(), "a node cannot become both a consumer and a source");
    }
    apply(consumers, forConsumers);
    apply(sources, forSources);
    splitAwkwardHosts();
    if (!split.isEmpty()) {
      notes.add(
          "a consumer or source needs one link, to a router, so these became a router without a"
              + " store, with the host on an extra link of 0 ms that counts in hop figures: "
              + String.join(", ", split.subList(0, Math.min(5, split.size())))
              + (split.size() > 5 ? " and " + (split.size() - 5) + " more" : ""));
    }
  }

  /** Hosts with several links go first, which may leave their neighbours in order. */
  private void splitAwkwardHosts() {
    List<Spot> hosts = new ArrayList<>(draft.all(Role.SOURCE));
    hosts.addAll(draft.all(Role.CONSUMER));
    hosts.sort(Comparator.comparing(host -> host.wires.size() == 1));
    for (Spot host : hosts) {
      if (host.wires.size() != 1 || host.degree() != 1) {
        split.add(host.id);
        draft.split(host);
      }
    }
  }

  /** The routers to get a host, and the map's own hosts to keep. */
  private Set<Spot> choose(HostSpec spec, List<Spot> routers) {
    HostPlacement placement = spec.placement();
    if (placement instanceof HostPlacement.Named named) {
      return new LinkedHashSet<>(
          named.ids().stream().flatMap(this::items).map(id -> named(spec, id)).toList());
    }
    if (placement instanceof HostPlacement.Degree wanted) {
      List<Spot> found = routers.stream().filter(spot -> spot.degree() == wanted.degree()).toList();
      if (found.isEmpty()) {
        throw blame.error(spec.key(), "the map has no router of degree " + wanted.degree());
      }
      return new LinkedHashSet<>(found);
    }
    if (placement instanceof HostPlacement.Count count) {
      return byDegree(spec, routers, count.routers());
    }
    if (placement instanceof HostPlacement.Share share) {
      return byDegree(spec, routers, part(share.share(), routers));
    }
    List<Spot> own = draft.all(spec.role());
    return own.isEmpty() ? papersLayout(spec, routers) : new LinkedHashSet<>(own);
  }

  private Set<Spot> papersLayout(HostSpec spec, List<Spot> routers) {
    if (spec.role() == Role.CONSUMER) {
      defaults.add("the map names no consumers, so every router has one");
      return new LinkedHashSet<>(routers);
    }
    int count = part(SOURCE_SHARE, routers);
    defaults.add(
        "the map names no sources, so "
            + (count == 1 ? "the router" : "each of the " + count + " routers")
            + " of highest degree has one");
    return byDegree(spec, routers, count);
  }

  private static int part(BigDecimal share, List<Spot> routers) {
    return Math.max(1, share.multiply(BigDecimal.valueOf(routers.size())).intValue());
  }

  /** Sources take the highest degrees and consumers the lowest; ties go by the map's order. */
  private Set<Spot> byDegree(HostSpec spec, List<Spot> routers, int count) {
    if (count > routers.size()) {
      throw blame.error(spec.key(), count + " is more than the " + routers.size() + " routers");
    }
    int sign = spec.role() == Role.SOURCE ? -1 : 1;
    int[] rank = routers.stream().mapToInt(spot -> sign * spot.degree()).toArray();
    List<Spot> chosen = new ArrayList<>(routers);
    chosen.sort(Comparator.comparingInt(spot -> rank[spot.number]));
    chosen = chosen.subList(0, count);
    if (spec.role() == Role.CONSUMER) {
      chosen.sort(Comparator.comparingInt(spot -> spot.number));
    }
    return new LinkedHashSet<>(chosen);
  }

  /** Ids may hold commas, so text is a list without brackets only if it starts with a known id. */
  private Stream<String> items(String text) {
    String[] parts = text.split(" *, *", -1);
    return draft.find(text) == null && draft.find(parts[0]) != null
        ? Stream.of(parts)
        : Stream.of(text);
  }

  private Spot named(HostSpec spec, String id) {
    Spot spot = draft.find(id);
    if (spot == null) {
      throw blame.error(
          spec.key(), "the map has no node \"" + id + "\"" + Suggestions.hint(id, draft.ids()));
    }
    if (spot.dropped) {
      throw blame.error(spec.key(), "\"" + id + "\" is outside the map's largest connected part");
    }
    if (spot.role != Role.ROUTER && spot.role != spec.role()) {
      throw blame.error(
          spec.key(), "\"" + id + "\" is one of the map's " + HostSpec.plural(spot.role));
    }
    return spot;
  }

  private void apply(HostSpec spec, Set<Spot> chosen) {
    List<Spot> unwanted = draft.all(spec.role()).stream().filter(s -> !chosen.contains(s)).toList();
    unwanted.forEach(spot -> spot.dropped = true);
    if (!unwanted.isEmpty()) {
      notes.add(spec.key() + " leaves out " + unwanted.size() + " that the map names");
    }
    int rank = 0;
    for (Spot spot : chosen) {
      if (spot.role == spec.role()) {
        continue;
      }
      if (spec.attach()) {
        draft.attach(
            spot, spec.role() == Role.SOURCE ? "S" + rank++ : "C" + spot.number, spec.role());
      } else {
        spot.role = spec.role();
      }
    }
  }
}
