package org.troupe.emulator.internal.gateway;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.nio.NioServerDomainSocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.util.BitSet;
import org.troupe.actors.internal.gateway.GatewayPlan;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.emulator.internal.engine.wall.WallEngine;
import org.troupe.emulator.internal.failure.IoReasons;
import org.troupe.emulator.internal.plan.GatewayAddress;
import org.troupe.scenarios.internal.config.Value;

/** One gateway's listening socket. It gives each connection one of the gateway's free actors. */
final class GatewayListener {
  /** NFD keeps the FaceIds below this for itself. */
  private static final int FIRST_FACE_ID = 256;

  private final GatewayPlan gateway;
  private final WallEngine engine;
  private final GatewayAddress address;
  private final ChannelGroup clients;
  private final Channel server;

  // Only the sockets' one thread touches these.
  private final BitSet takenSlots = new BitSet();
  private int nextConnection = FIRST_FACE_ID;

  GatewayListener(GatewayPlan gateway, WallEngine engine, EventLoopGroup sockets) {
    this.gateway = gateway;
    this.engine = engine;
    address = GatewayAddress.of(gateway.spec());
    clients = new DefaultChannelGroup(sockets.next(), true);
    ServerBootstrap bootstrap =
        new ServerBootstrap()
            .group(sockets)
            .option(ChannelOption.AUTO_READ, false)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    admit(channel);
                  }
                });
    try {
      server =
          address.socket() instanceof UnixDomainSocketAddress unix
              ? PrivateSocket.bind(
                  unix.getPath(),
                  at -> bind(bootstrap.channel(NioServerDomainSocketChannel.class), at))
              : bind(bootstrap.channel(NioServerSocketChannel.class), address.socket());
    } catch (IOException e) {
      Value listen = gateway.spec().listen();
      throw listen.error("cannot listen on " + listen.text() + " (" + IoReasons.of(e) + ")");
    }
  }

  private static Channel bind(ServerBootstrap bootstrap, SocketAddress at) throws IOException {
    ChannelFuture bound = bootstrap.bind(at).awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw bound.cause() instanceof IOException cause ? cause : new IOException(bound.cause());
    }
    return bound.channel();
  }

  /** Starts to take connections. Until then they wait in the system's backlog. */
  void accept() {
    log("listens on " + address.describe(server.localAddress()));
    server.config().setAutoRead(true);
  }

  private void admit(Channel channel) {
    int slot = takenSlots.nextClearBit(0);
    if (slot >= gateway.spec().connections()) {
      log("refuses a connection: it has " + slot + ", which is its limit");
      var unused = channel.close();
      return;
    }
    takenSlots.set(slot);
    clients.add(channel);
    int actor = gateway.firstConnection() + slot;
    ClientHandler client =
        new ClientHandler(
            channel,
            nextConnection++,
            event -> engine.tell(actor, event),
            () -> takenSlots.clear(slot));
    if (address.transport() == GatewayAddress.Transport.WEB_SOCKET) {
      WebSocketFraming.install(channel.pipeline(), gateway.spec().origins(), client, this::log);
    } else {
      channel.pipeline().addLast(new StreamFraming(), client);
      client.open();
    }
  }

  private void log(String text) {
    engine.report(now -> new Observation.GatewayEvent(now, gateway.node(), text));
  }

  /** Hangs up on everyone. */
  void close() {
    server.close().awaitUninterruptibly();
    clients.close().awaitUninterruptibly();
    if (address.socket() instanceof UnixDomainSocketAddress unix) {
      PrivateSocket.remove(unix.getPath());
    }
  }
}
