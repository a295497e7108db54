package org.troupe.scenarios.internal.workload.synthetic;

import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;

/** Numbers drawn at random for the names' positions, which go class by class and rank by rank. */
record Numbering(int[] nameAt, int[] positionOf) {
  record Key(int names, long seed) {}

  static Numbering draw(Key key) {
    int[] nameAt = PermutationSampler.natural(key.names());
    ArraySampler.shuffle(RandomStreams.stream(Seeds.derive(key.seed(), "numbering", 0)), nameAt);
    int[] positionOf = new int[nameAt.length];
    for (int position = 0; position < nameAt.length; position++) {
      positionOf[nameAt[position]] = position;
    }
    return new Numbering(nameAt, positionOf);
  }
}
