package org.troupe.emulator.internal.gateway;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.troupe.actors.internal.ndn.Frame;
import org.troupe.actors.internal.ndn.FrameDecoder;
import org.troupe.actors.internal.ndn.MalformedPacketException;
import org.troupe.actors.internal.packet.ToConnection;

/**
 * Joins a socket to its connection's actor. Both ways are bounded: reading pauses while the actor
 * is behind, and frames are refused while the application is.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty hands a failed write to exceptionCaught.
final class ClientHandler extends SimpleChannelInboundHandler<ByteBuf>
    implements ToConnection.Client {
  private static final int MOST_UNHANDLED = 256;
  private static final int MOST_UNSENT_BYTES = 4 << 20;

  /** About what a frame costs beyond its bytes while it waits. */
  private static final int OVERHEAD = 64;

  private final Channel channel;
  private final int number;
  private final Consumer<ToConnection> actor;
  private final Runnable onGone;
  private final AtomicInteger unhandled = new AtomicInteger();
  private final Queue<byte[]> unsent = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unsentBytes = new AtomicInteger();
  private final AtomicBoolean writeIsDue = new AtomicBoolean();

  // Only the socket's thread touches these.
  private final FrameDecoder decoder = new FrameDecoder();
  private final List<Frame> read = new ArrayList<>();
  private boolean opened;
  private @Nullable String cause;

  ClientHandler(Channel channel, int number, Consumer<ToConnection> actor, Runnable onGone) {
    this.channel = channel;
    this.number = number;
    this.actor = actor;
    this.onGone = onGone;
  }

  void open() {
    opened = true;
    actor.accept(new ToConnection.Opened(number, this));
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf frame)
      throws MalformedPacketException {
    if (cause == null) {
      read.add(decoder.decode(ByteBufUtil.getBytes(frame)));
    }
    if (read.size() == MOST_UNHANDLED) {
      passOn();
    }
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    passOn();
    // Netty answers a WebSocket's pings by itself, past the limit that send() keeps.
    if (channel.isActive() && channel.bytesBeforeWritable() > MOST_UNSENT_BYTES) {
      cause = "sending pings and reading no answers";
      context.close();
    }
  }

  private void passOn() {
    if (!read.isEmpty()) {
      unhandled.addAndGet(read.size());
      actor.accept(new ToConnection.Read(List.copyOf(read)));
      read.clear();
      adjustReading();
    }
  }

  private void adjustReading() {
    channel.config().setAutoRead(unhandled.get() < MOST_UNHANDLED);
  }

  @Override
  public void handled(int frames) {
    int before = unhandled.getAndAdd(-frames);
    if (before >= MOST_UNHANDLED && before - frames < MOST_UNHANDLED) {
      onSocketThread(this::adjustReading);
    }
  }

  @Override
  public boolean send(byte[] frame) {
    if (unsentBytes.get() >= MOST_UNSENT_BYTES) {
      return false;
    }
    unsentBytes.addAndGet(frame.length + OVERHEAD);
    unsent.add(frame);
    if (writeIsDue.compareAndSet(false, true)) {
      onSocketThread(this::write);
    }
    return true;
  }

  private void onSocketThread(Runnable task) {
    try {
      channel.eventLoop().execute(task);
    } catch (RejectedExecutionException runIsOver) {
      unsent.clear();
    }
  }

  private void write() {
    writeIsDue.set(false);
    while (channel.isWritable() && !unsent.isEmpty()) {
      byte[] frame = unsent.remove();
      unsentBytes.addAndGet(-frame.length - OVERHEAD);
      channel.write(Unpooled.wrappedBuffer(frame), channel.voidPromise());
    }
    channel.flush();
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (channel.isWritable()) {
      onSocketThread(this::write);
    }
  }

  /** A reset or a broken pipe is only the application's way of leaving. */
  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable thrown) {
    if (cause == null && !(thrown instanceof IOException)) {
      Throwable root = thrown.getCause() == null ? thrown : thrown.getCause();
      boolean ofBytes =
          root instanceof MalformedPacketException || root instanceof DecoderException;
      cause = ofBytes ? "a malformed packet: " + root.getMessage() : "an error: " + root;
    }
    context.close();
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    unsent.clear();
    if (opened) {
      passOn();
      actor.accept(new ToConnection.Closed(cause));
    }
    onGone.run();
  }
}
