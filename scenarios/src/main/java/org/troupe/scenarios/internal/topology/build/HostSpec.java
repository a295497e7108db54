package org.troupe.scenarios.internal.topology.build;

import org.troupe.scenarios.internal.config.Section;
import org.troupe.scenarios.internal.topology.model.Role;

/**
 * Where the consumers or the sources go.
 *
 * @param attach true to attach a new node to each chosen router, false to turn the router into one
 */
record HostSpec(Role role, HostPlacement placement, boolean attach) {

  static HostSpec read(Section topology, Role role) {
    return new HostSpec(
        role,
        HostPlacement.read(topology.get(plural(role))),
        topology.get("attach-" + plural(role)).flag());
  }

  static String plural(Role role) {
    return role == Role.SOURCE ? "sources" : "consumers";
  }

  String key() {
    return "topology." + plural(role);
  }
}
