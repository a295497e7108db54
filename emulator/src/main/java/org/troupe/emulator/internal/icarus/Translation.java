package org.troupe.emulator.internal.icarus;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.troupe.scenarios.internal.config.HoconWriter;

/**
 * One experiment in Troupe's keys, as it is gathered.
 *
 * @param settings values as HOCON, by whole key
 * @param notes what is not as in Icarus
 */
record Translation(Map<String, String> settings, Set<String> notes) {
  Translation() {
    this(new LinkedHashMap<>(), new LinkedHashSet<>());
  }

  void set(String key, String text) {
    settings.put(key, HoconWriter.text(text));
  }

  void set(String key, long number) {
    set(key, Long.toString(number));
  }

  void set(String key, BigDecimal number) {
    set(key, number.toPlainString());
  }

  void setShare(String key, BigDecimal share) {
    set(key, share.movePointRight(2).toPlainString() + "%");
  }

  void setMillis(String key, BigDecimal millis) {
    set(key, millis.toPlainString() + "ms");
  }

  void setRouter(String key, int number) {
    settings.put(key, "[R" + number + "]");
  }

  void note(String note) {
    notes.add(note);
  }
}
