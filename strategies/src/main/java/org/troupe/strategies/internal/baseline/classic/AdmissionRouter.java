package org.troupe.strategies.internal.baseline.classic;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.troupe.api.Data;
import org.troupe.api.Router;
import org.troupe.api.Strategy;

/** A router that does nothing but store the Data that passes a test. */
public record AdmissionRouter(Router router, Predicate<Data> admits) implements Strategy {
  public static Strategy byChance(Router router, ToDoubleFunction<Data> chance) {
    return new AdmissionRouter(
        router, data -> router.random().nextDouble() < chance.applyAsDouble(data));
  }

  @Override
  public void onData(Data data) {
    if (admits.test(data)) {
      router.store().insert(data.name());
    }
  }
}
