package org.troupe.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * A header by which Data leaves the Interest's way. Past the router that sets it, the Interest
 * leaves no PIT entries, and its Data takes the shortest route back to that router. The routers on
 * that route see it in {@link Strategy#onTransit}. No other header can replace it, and it does not
 * go with several next hops.
 *
 * @param router where the Interest waits; {@link #NOBODY} in a copy that has branched off
 * @param copies other routers that get the Data too. It crosses a link that they share once.
 */
public record ReturnAddress(int router, List<Integer> copies) implements Header {
  /** The router of Data that only copies are bound for. */
  public static final int NOBODY = -1;

  /** Copies the list. */
  public ReturnAddress {
    copies = List.copyOf(copies);
  }

  /** This address, with one more router that gets a copy. */
  public ReturnAddress withCopyTo(int other) {
    return new ReturnAddress(router, Stream.concat(copies.stream(), Stream.of(other)).toList());
  }

  @Override
  public int bytes() {
    return Integer.BYTES * (2 + copies.size());
  }
}
