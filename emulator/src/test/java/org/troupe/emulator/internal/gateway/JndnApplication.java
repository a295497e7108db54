package org.troupe.emulator.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.named_data.jndn.ComponentType;
import net.named_data.jndn.Data;
import net.named_data.jndn.Face;
import net.named_data.jndn.Interest;
import net.named_data.jndn.Name;
import net.named_data.jndn.NetworkNack;
import net.named_data.jndn.encoding.Tlv0_3WireFormat;
import net.named_data.jndn.encoding.WireFormat;
import net.named_data.jndn.security.DigestAlgorithm;
import net.named_data.jndn.security.KeyChain;
import net.named_data.jndn.security.VerificationHelpers;
import net.named_data.jndn.util.Blob;
import org.jspecify.annotations.Nullable;

/** A producer or consumer of a segmented file, written against jNDN. */
final class JndnApplication implements AutoCloseable {
  static final int SEGMENT_BYTES = 8000;
  private static final int SEGMENT_TYPE = 50;
  private static final int WINDOW = 64;
  private static final int LIFETIME_MS = 1000;
  private static final Logger LOG = Logger.getLogger("net.named_data.jndn");
  private static final KeyChain KEYS = keys();

  private final Face face;
  private volatile boolean closed;
  private @Nullable Thread server;

  /** jNDN swallows what a callback throws. */
  private @Nullable String problem;

  JndnApplication(URI address) throws Exception {
    face = new Face(address.getHost(), address.getPort());
    face.setCommandSigningInfo(KEYS, KEYS.getDefaultCertificateName());
  }

  private static KeyChain keys() {
    LOG.setLevel(Level.WARNING);
    Interest.setDefaultCanBePrefix(false);
    WireFormat.setDefaultWireFormat(Tlv0_3WireFormat.get());
    try {
      KeyChain keys = new KeyChain("pib-memory:", "tpm-memory:");
      keys.createIdentityV2(new Name("/tester"));
      return keys;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** jNDN 0.24 knows only the older convention, so the type is spelt out. */
  private static Name.Component segment(int number) {
    return Name.Component.fromNumber(number, ComponentType.OTHER_CODE, SEGMENT_TYPE);
  }

  /** A file's signed packets. */
  static List<Data> segments(String prefix, byte[] file) throws Exception {
    List<Data> all = new ArrayList<>();
    for (int from = 0; from < file.length; from += SEGMENT_BYTES) {
      Data data = new Data(new Name(prefix).append(segment(all.size())));
      data.getMetaInfo().setFreshnessPeriod(600_000);
      data.getMetaInfo().setFinalBlockId(segment((file.length - 1) / SEGMENT_BYTES));
      data.setContent(
          new Blob(
              Arrays.copyOfRange(file, from, Math.min(file.length, from + SEGMENT_BYTES)), false));
      KEYS.signWithSha256(data);
      all.add(data);
    }
    return all;
  }

  /** Returns once the library has accepted the answer to its registration, and serves on. */
  void serve(String prefix, List<Data> segments) throws Exception {
    AtomicReference<Boolean> registered = new AtomicReference<>();
    face.registerPrefix(
        new Name(prefix),
        (unused, interest, to, id, filter) -> {
          long number = interest.getName().get(-1).toNumber();
          if (number < segments.size()) {
            unchecked(
                () -> {
                  to.putData(segments.get((int) number));
                  return null;
                });
          }
        },
        unused -> registered.set(false),
        (unused, id) -> registered.set(true));
    runUntil(() -> registered.get() != null);
    assertThat(registered.get()).as("registered").isTrue();
    server = new Thread(() -> runUntil(() -> closed));
    server.start();
  }

  NetworkNack.Reason nackFor(String name) throws IOException {
    AtomicReference<NetworkNack> nack = new AtomicReference<>();
    face.expressInterest(
        new Interest(new Name(name)),
        (asked, data) -> {},
        asked -> {},
        (asked, got) -> nack.set(got));
    runUntil(() -> nack.get() != null);
    return nack.get().getReason();
  }

  /** Checks every signature, and asks again after a Nack or a time-out. */
  byte[] fetch(String prefix, IntConsumer onSegments) {
    Fetch fetch = new Fetch(new Name(prefix), onSegments);
    runUntil(fetch::askOn);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    fetch.received.values().forEach(content -> file.writeBytes(content.getImmutableArray()));
    return file.toByteArray();
  }

  private final class Fetch {
    private final Name prefix;
    private final IntConsumer onSegments;
    private final Map<Integer, Blob> received = new TreeMap<>();
    private final Deque<Integer> again = new ArrayDeque<>();
    private int count = 1;
    private int next;
    private int pending;

    Fetch(Name prefix, IntConsumer onSegments) {
      this.prefix = prefix;
      this.onSegments = onSegments;
    }

    /** Fills the window, and returns whether the file is whole. */
    boolean askOn() {
      while (pending < WINDOW && (next < count || !again.isEmpty())) {
        ask(again.isEmpty() ? next++ : again.remove());
      }
      return received.size() == count;
    }

    private void ask(int number) {
      Interest interest = new Interest(new Name(prefix).append(segment(number)), LIFETIME_MS);
      interest.setMustBeFresh(true);
      pending++;
      unchecked(
          () ->
              face.expressInterest(
                  interest,
                  (asked, data) -> take(number, data),
                  asked -> retry(number),
                  (asked, nack) -> retry(number)));
    }

    private void retry(int number) {
      pending--;
      again.add(number);
    }

    private void take(int number, Data data) {
      pending--;
      if (!VerificationHelpers.verifyDataDigest(data, DigestAlgorithm.SHA256)) {
        problem = "segment " + number + " has a wrong signature";
      }
      Name.Component last = data.getMetaInfo().getFinalBlockId();
      count = last.getValue().size() > 0 ? (int) last.toNumber() + 1 : Math.max(count, number + 2);
      received.put(number, data.getContent());
      onSegments.accept(received.size());
    }
  }

  private void runUntil(BooleanSupplier done) {
    long deadline = System.nanoTime() + 2 * GatewayRun.PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left").isPositive();
      LockSupport.parkNanos(200_000);
      unchecked(
          () -> {
            face.processEvents();
            return null;
          });
      assertThat(problem).isNull();
    }
  }

  private static void unchecked(Callable<?> action) {
    try {
      action.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    if (server != null) {
      server.join();
    }
    face.shutdown();
  }
}
