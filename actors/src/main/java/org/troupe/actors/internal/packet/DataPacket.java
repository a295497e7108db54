package org.troupe.actors.internal.packet;

import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.InterestKey;
import org.troupe.actors.internal.ndn.RealData;
import org.troupe.api.Header;

/**
 * An object on its way back along an Interest's path. {@link org.troupe.api.Data} has the terms.
 *
 * @param face on which it was sent
 * @param marked whether it has waited in a congested queue
 * @param real null unless an application produced it
 */
public record DataPacket(
    int face,
    int token,
    int name,
    int provider,
    int hops,
    int storesPassed,
    int interestHops,
    int interestStores,
    boolean measured,
    boolean marked,
    @Nullable Header header,
    @Nullable RealData real)
    implements Packet, ToRouter, ToConsumer, ToGateway {

  /** Data that is not on a face yet. */
  public DataPacket(
      int token,
      int name,
      int provider,
      int hops,
      int storesPassed,
      int interestHops,
      int interestStores,
      boolean measured,
      @Nullable Header header) {
    this(
        -1,
        token,
        name,
        provider,
        hops,
        storesPassed,
        interestHops,
        interestStores,
        measured,
        false,
        header,
        null);
  }

  /** A provider's answer. */
  public static DataPacket answering(
      InterestPacket interest, int provider, @Nullable Header header) {
    return new DataPacket(
        interest.face() ^ 1,
        interest.token(),
        interest.name(),
        provider,
        1,
        0,
        interest.hops(),
        interest.storesPassed(),
        interest.measured(),
        false,
        header,
        null);
  }

  public DataPacket passedOn(
      int toToken, boolean toMeasured, int stores, @Nullable Header newHeader) {
    return passedOn(-1, toToken, toMeasured, stores, newHeader);
  }

  /** This Data one link further on, with the token and the flag of the Interest that it answers. */
  public DataPacket passedOn(
      int onFace, int toToken, boolean toMeasured, int stores, @Nullable Header newHeader) {
    return new DataPacket(
        onFace,
        toToken,
        name,
        provider,
        hops + 1,
        storesPassed + stores,
        interestHops,
        interestStores,
        toMeasured,
        marked,
        newHeader,
        real);
  }

  /** This Data for another face or header, as it goes on without an Interest's trail. */
  public DataPacket readdressed(int onFace, int newHops, @Nullable Header newHeader) {
    return new DataPacket(
        onFace,
        token,
        name,
        provider,
        newHops,
        storesPassed,
        interestHops,
        interestStores,
        measured,
        marked,
        newHeader,
        real);
  }

  public DataPacket withMark() {
    return new DataPacket(
        face,
        token,
        name,
        provider,
        hops,
        storesPassed,
        interestHops,
        interestStores,
        measured,
        true,
        header,
        real);
  }

  public DataPacket withReal(@Nullable RealData given) {
    return new DataPacket(
        face,
        token,
        name,
        provider,
        hops,
        storesPassed,
        interestHops,
        interestStores,
        measured,
        marked,
        header,
        given);
  }

  /** The {@link InterestPacket#key} of what it answers. */
  public @Nullable InterestKey key() {
    return real == null ? null : real.asked();
  }
}
