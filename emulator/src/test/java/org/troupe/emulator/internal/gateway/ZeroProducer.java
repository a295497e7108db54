package org.troupe.emulator.internal.gateway;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicLong;
import org.troupe.actors.internal.ndn.NdnData;
import org.troupe.actors.internal.ndn.NdnName;

/** Answers every Interest under a prefix with zeros, on a thread of its own. */
public final class ZeroProducer implements Closeable {
  private final RawClient client;
  private final AtomicLong served = new AtomicLong();

  public ZeroProducer(URI address, String prefix, int bytes) throws IOException {
    client = new RawClient(address);
    client.command("register", prefix);
    new Thread(() -> serve(new byte[bytes])).start();
  }

  private void serve(byte[] content) {
    try {
      while (true) {
        NdnName name = client.receive().interest().name();
        served.incrementAndGet();
        client.send(NdnData.signed(name, 60_000, -1, content).wire());
      }
    } catch (IOException closed) {
      return;
    }
  }

  public long served() {
    return served.get();
  }

  @Override
  public void close() throws IOException {
    client.close();
  }
}
