package org.troupe.strategies.internal.baseline.classic;

import java.util.function.ToDoubleFunction;
import org.troupe.api.Data;
import org.troupe.api.Router;
import org.troupe.api.Strategy;

/**
 * A router that stores passing Data at random.
 *
 * @param router where it runs
 * @param chance the probability of storing
 */
public record ProbabilisticRouter(Router router, ToDoubleFunction<Data> chance)
    implements Strategy {
  @Override
  public void onData(Data data) {
    if (router.random().nextDouble() < chance.applyAsDouble(data)) {
      router.store().insert(data.name());
    }
  }
}
