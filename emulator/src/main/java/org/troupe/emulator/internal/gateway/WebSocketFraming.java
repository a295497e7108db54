package org.troupe.emulator.internal.gateway;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.util.ReferenceCountUtil;
import io.netty.util.concurrent.ScheduledFuture;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.Frame;
import org.troupe.actors.internal.ndn.MalformedPacketException;
import org.troupe.scenarios.internal.config.Value;

/** A frame in each binary message of a WebSocket, which only trusted web pages may open. */
final class WebSocketFraming extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
  private static final int HANDSHAKE_S = 10;
  private static final Pattern ON_LOOPBACK =
      Pattern.compile("https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?");

  private final ClientHandler client;

  private WebSocketFraming(ClientHandler client) {
    this.client = client;
  }

  static void install(
      ChannelPipeline pipeline, List<String> origins, ClientHandler client, Consumer<String> log) {
    WebSocketServerProtocolConfig config =
        WebSocketServerProtocolConfig.newBuilder()
            .websocketPath("/")
            .checkStartsWith(true)
            .maxFramePayloadLength(Frame.LARGEST_FRAME)
            .closeOnProtocolViolation(false)
            .build();
    pipeline.addLast(
        new PauseKeeper(),
        new HttpServerCodec(),
        new HttpObjectAggregator(0),
        new Handshake(origins, log),
        new WebSocketServerProtocolHandler(config),
        new WebSocketFrameAggregator(Frame.LARGEST_FRAME),
        new WebSocketFraming(client),
        client);
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete) {
      client.open();
    }
    context.fireUserEventTriggered(event);
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuf frame, List<Object> out) {
    out.add(new BinaryWebSocketFrame(frame.retain()));
  }

  @Override
  protected void decode(ChannelHandlerContext context, WebSocketFrame message, List<Object> out)
      throws MalformedPacketException {
    if (!(message instanceof BinaryWebSocketFrame)) {
      throw new MalformedPacketException("a WebSocket message must be binary");
    }
    out.add(message.content().retain());
  }

  /** Netty reads on after each ping, even while reading is paused. This stops it. */
  private static final class PauseKeeper extends ChannelOutboundHandlerAdapter {
    @Override
    public void read(ChannelHandlerContext context) {
      if (context.channel().config().isAutoRead()) {
        context.read();
      }
    }
  }

  /** Lets through one timely request for a WebSocket from a trusted origin, and then leaves. */
  private static final class Handshake extends ChannelInboundHandlerAdapter {
    private final List<String> origins;
    private final Consumer<String> log;
    private @Nullable ScheduledFuture<?> deadline;

    Handshake(List<String> origins, Consumer<String> log) {
      this.origins = origins;
      this.log = log;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      Runnable late = () -> refuse(context, "it sent no request within " + HANDSHAKE_S + " s");
      deadline = context.executor().schedule(late, HANDSHAKE_S, TimeUnit.SECONDS);
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
      Objects.requireNonNull(deadline).cancel(false);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      String cause = message instanceof HttpRequest request ? objection(request) : null;
      if (cause == null) {
        context.pipeline().remove(this);
        context.fireChannelRead(message);
      } else {
        ReferenceCountUtil.release(message);
        refuse(context, cause);
      }
    }

    /** A browser always names the page's origin, and other clients need not. */
    private @Nullable String objection(HttpRequest request) {
      if (request.decoderResult().isFailure()
          || !request.headers().containsValue(HttpHeaderNames.UPGRADE, "websocket", true)
          || !request.headers().contains(HttpHeaderNames.SEC_WEBSOCKET_VERSION, "13", false)
          || !request.uri().startsWith("/")) {
        return "it asks for no WebSocket";
      }
      for (String origin : request.headers().getAll(HttpHeaderNames.ORIGIN)) {
        if (!ON_LOOPBACK.matcher(origin).matches()
            && origins.stream().noneMatch(origin::equalsIgnoreCase)) {
          String shown = Value.shorten(origin.replaceAll("[^!-~]", "?"));
          return "the page's origin " + shown + " is not among the gateway's origins";
        }
      }
      return null;
    }

    private void refuse(ChannelHandlerContext context, String cause) {
      if (context.channel().isActive()) {
        log.accept("refuses a connection: " + cause);
        context
            .writeAndFlush(
                new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.FORBIDDEN))
            .addListener(ChannelFutureListener.CLOSE);
      }
    }
  }
}
