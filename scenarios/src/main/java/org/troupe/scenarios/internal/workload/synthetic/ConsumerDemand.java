package org.troupe.scenarios.internal.workload.synthetic;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.jspecify.annotations.Nullable;

/** Who asks for a range of names: the consumers from node {@code first} on, by weight or alike. */
public record ConsumerDemand(int first, int count, double @Nullable [] weights) {

  /** The part of the requests that comes from these nodes. */
  double shareOf(IntPredicate nodes) {
    return weightOf(nodes) / weightOf(node -> true);
  }

  private double weightOf(IntPredicate nodes) {
    return IntStream.range(first, first + count)
        .filter(nodes)
        .mapToDouble(node -> weights == null ? 1 : weights[node - first])
        .sum();
  }

  /** Draws node numbers. */
  DiscreteSampler sampler(UniformRandomProvider random) {
    if (weights == null) {
      return DiscreteUniformSampler.of(random, first, first + count - 1);
    }
    DiscreteSampler index = AliasMethodDiscreteSampler.of(random, weights);
    return () -> first + index.sample();
  }
}
