package org.troupe.emulator.internal.cluster.coordinator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Message;
import org.troupe.api.Parameter;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;

/** After a second, the first router and the last send each other a table of 10 MB. */
public final class LargeMessageScheme implements Scheme {
  static final int TABLE_BYTES = 10 << 20;

  private static final Parameter<Boolean> STRAY =
      Parameter.flag("stray", false, "Sends a class that cannot travel instead");

  public record Table(byte[] content) implements Message {}

  /** Not a record. */
  static final class Stray implements Message {}

  private record Receiver(Router router) implements Strategy {
    @Override
    public void onMessage(int from, Message message) {
      if (message instanceof Table table && Arrays.equals(table.content(), content(from))) {
        router.count("whole_tables", 1);
      }
    }
  }

  private static byte[] content(int sender) {
    byte[] content = new byte[TABLE_BYTES];
    new SplittableRandom(sender).nextBytes(content);
    return content;
  }

  @Override
  public About about() {
    return About.of("courier", "Sends large tables", "", Grade.ORIGINAL, STRAY);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int last = setup.map().routers() - 1;
    boolean stray = setup.get(STRAY);
    return router -> {
      if (router.id() == 0 || router.id() == last) {
        router.after(
            1_000_000_000L,
            () ->
                router.send(
                    last - router.id(), stray ? new Stray() : new Table(content(router.id()))));
      }
      return new Receiver(router);
    };
  }
}
