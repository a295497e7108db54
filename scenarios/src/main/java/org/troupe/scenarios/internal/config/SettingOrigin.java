package org.troupe.scenarios.internal.config;

import org.troupe.scenarios.BadInputException;

/** Says where a key was set, for faults in it that show only once the map is known. */
@FunctionalInterface
public interface SettingOrigin {
  String origin(String key);

  default BadInputException error(String key, String cause) {
    return new BadInputException(origin(key) + ": " + key + ": " + cause);
  }
}
