package org.troupe.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import org.troupe.actors.internal.ndn.NdnData;
import org.troupe.actors.internal.ndn.NdnName;
import org.troupe.emulator.internal.gateway.GatewayRun;
import org.troupe.emulator.internal.gateway.Packets;
import org.troupe.emulator.internal.gateway.RawClient;
import org.troupe.emulator.internal.gateway.ZeroProducer;
import org.troupe.emulator.internal.plan.Plan;
import org.troupe.emulator.internal.run.RunOptions;
import org.troupe.emulator.internal.run.Runs;

/**
 * One side of a gateway's row, as a process. {@code echo} joins a consumer straight to a producer,
 * {@code gateway} puts a gateway and its router between them, and {@code heap} asks for new names.
 */
public final class GatewayLoad {
  private static final String ONE_GATEWAY =
      """
      clock = wall, workload.rate = 0, strategy = none, topology { generator = path, routers = 2 }
      gateways = [{ router = R0, listen = "127.0.0.1:0" }]
      """;
  private static final int WINDOW = 64;
  private static final int PAYLOAD = 1024;
  private static final int NAMES = 1000;
  private static final int ROUNDS = 5;
  private static final int INTERESTS_A_ROUND = 100_000;

  // Segments from 256 on have two bytes, which then stand at one place in every Interest.
  private static final int FIRST_SEGMENT = 256;
  private static final int SEGMENT_AT = 9;

  private GatewayLoad() {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "echo" -> echo();
      case "gateway" -> gateway();
      default -> heap();
    }
    System.exit(0);
  }

  private static void echo() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Socket consumer = new Socket(server.getInetAddress(), server.getLocalPort());
      time(new RawClient(consumer), new RawClient(server.accept()));
    }
  }

  private static void gateway() throws IOException {
    try (GatewayRun run = new GatewayRun(Runs.plan(ONE_GATEWAY), RunOptions.onThreads(2))) {
      RawClient producer = new RawClient(run.address(0));
      producer.command("register", "/p");
      time(new RawClient(run.address(0)), producer);
    }
  }

  /** Neither application encodes or signs while it is timed, and each writes a packet at a time. */
  private static void time(RawClient consumer, RawClient producer) throws IOException {
    byte[][] interests = new byte[NAMES][];
    byte[][] data = new byte[NAMES][];
    for (int index = 0; index < NAMES; index++) {
      String name = "/p/seg=" + (FIRST_SEGMENT + index);
      interests[index] = Packets.interest(name);
      data[index] = NdnData.signed(NdnName.of(name), 0, -1, new byte[PAYLOAD]).wire();
    }
    new Thread(() -> answer(producer, data)).start();
    for (int round = 0; round < ROUNDS; round++) {
      long started = System.nanoTime();
      ask(consumer, 0, INTERESTS_A_ROUND, index -> interests[index % NAMES]);
      System.out.println("run_s=" + (System.nanoTime() - started) / 1e9);
    }
    System.out.println("interests=" + INTERESTS_A_ROUND);
  }

  private static void answer(RawClient producer, byte[][] data) {
    try {
      while (true) {
        producer.send(data[ByteBuffer.wrap(producer.read()).getShort(SEGMENT_AT) - FIRST_SEGMENT]);
      }
    } catch (IOException ended) {
      return;
    }
  }

  private static void ask(RawClient consumer, int from, int to, IntFunction<byte[]> interest)
      throws IOException {
    for (int index = from; index < to + WINDOW; index++) {
      if (index >= from + WINDOW && consumer.read().length < PAYLOAD) {
        throw new IllegalStateException("an Interest got no Data");
      }
      if (index < to) {
        consumer.send(interest.apply(index));
      }
    }
  }

  /** Under CPePC, whose routers and leaders all keep tables of names. */
  private static void heap() throws IOException {
    Plan plan = Runs.plan(GatewayRun.PATH, "strategy=cpepc", "cache.size=1000", "links.delay=0ms");
    try (GatewayRun run = new GatewayRun(plan, RunOptions.onThreads(2));
        ZeroProducer producer = new ZeroProducer(run.address(1), "/p", PAYLOAD);
        RawClient consumer = new RawClient(run.address(0))) {
      run.pass(10);
      IntFunction<byte[]> distinct = index -> Packets.interest("/p/name" + index);
      ask(consumer, 0, 100_000, distinct);
      System.out.println("few_mb=" + liveMegabytes(run));
      ask(consumer, 100_000, 1_000_000, distinct);
      System.out.println("many_mb=" + liveMegabytes(run) + " served=" + producer.served());
    }
  }

  private static double liveMegabytes(GatewayRun run) {
    run.pass(200);
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }
}
