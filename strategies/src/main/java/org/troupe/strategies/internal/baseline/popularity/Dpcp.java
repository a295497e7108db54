package org.troupe.strategies.internal.baseline.popularity;

import org.jspecify.annotations.Nullable;
import org.troupe.api.About;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Interest;
import org.troupe.api.Pending;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Store;
import org.troupe.strategies.internal.popularity.RequestWindow;
import org.troupe.strategies.internal.popularity.WindowedStrategy;

/** Dynamic popularity-based caching permission. */
public final class Dpcp implements Scheme {
  private record Permission(int popularity, boolean justStored) implements Header {
    static Permission of(@Nullable Header header) {
      return header instanceof Permission own ? own : new Permission(0, false);
    }

    @Override
    public int bytes() {
      return 5;
    }
  }

  @Override
  public About about() {
    return About.of(
        "dpcp",
        "Stores while there is room, then only popular names, at every other router",
        "Yu and Li, \"Dynamic popularity-based caching permission strategy for named data"
            + " networking\", CSCWD 2018",
        Grade.RECONSTRUCTION,
        RequestWindow.SIZE);
  }

  @Override
  public Deployment deploy(Setup setup) {
    int size = setup.get(RequestWindow.SIZE);
    return router -> new DpcpRouter(router, new RequestWindow(size));
  }

  private record DpcpRouter(Router router, RequestWindow window) implements WindowedStrategy {

    @Override
    public void onMiss(Pending interest) {
      int count = window.count(interest.name());
      if (count > Permission.of(interest.header()).popularity()) {
        interest.setHeader(new Permission(count, false));
      }
      interest.forward();
    }

    @Override
    public Header onHit(Interest interest) {
      return new Permission(Permission.of(interest.header()).popularity(), true);
    }

    @Override
    public void onData(Data data) {
      Permission permission = Permission.of(data.header());
      boolean permitted = !permission.justStored() && permission.popularity() > window.mean();
      Store store = router.store();
      boolean stored = (permitted || store.hasRoomFor(data.name())) && store.insert(data.name());
      if (stored != permission.justStored()) {
        data.setHeader(new Permission(permission.popularity(), stored));
      }
    }
  }
}
