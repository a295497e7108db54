package org.troupe.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The comparison behind the pinned results tells a break from an addition. */
class PinnedValuesTest {
  private static final String RELEASED = "{'hits': 3, 'bytes': {'data': 0.5}, 'notes': []}";

  private static JsonNode json(String text) throws IOException {
    return Release.JSON.readTree(text.replace('\'', '"'));
  }

  private static PinnedValues pinned(String... corrections) throws IOException {
    return new PinnedValues(json(RELEASED)).corrected(List.of(corrections));
  }

  @Test
  void anAddedKeyPasses() throws IOException {
    JsonNode more = json("{'new': 1, 'hits': 3, 'bytes': {'data': 0.5, 'nack': 0}, 'notes': []}");

    assertThat(pinned().differences(more)).isEmpty();
  }

  @Test
  void everyChangedOrRemovedValueIsNamed() {
    assertThatThrownBy(() -> pinned().assertKeptBy(json("{'bytes': {'data': 0.6}, 'notes': [1]}")))
        .hasMessageContainingAll(
            "/hits: 3 -> absent", "/bytes/data: 0.5 -> 0.6", "/notes: list of 0 -> list of 1");
  }

  @Test
  void aCorrectionPinsTheRightValueInPlaceOfTheReleasedOne() throws IOException {
    PinnedValues corrected = pinned("# Hits were counted twice.", "/hits: 3 -> 2");

    assertThat(corrected.differences(json(RELEASED.replace("3", "2")))).isEmpty();
    assertThat(corrected.differences(json(RELEASED))).containsExactly("/hits: 2 -> 3");
  }

  @Test
  void aCorrectionNeedsItsReasonAndTheReleasedValue() {
    assertThatThrownBy(() -> pinned("/hits: 3 -> 2")).hasMessageContaining("needs a '# reason'");
    assertThatThrownBy(() -> pinned("# Why.", "/hits: 4 -> 2"))
        .hasMessageContaining("does not start from a released value");
  }
}
