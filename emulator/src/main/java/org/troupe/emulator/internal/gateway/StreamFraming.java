package org.troupe.emulator.internal.gateway;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import org.troupe.actors.internal.ndn.FrameDecoder;
import org.troupe.actors.internal.ndn.MalformedPacketException;

/** Cuts the bytes of a TCP or Unix connection into frames, which follow each other directly. */
final class StreamFraming extends ByteToMessageDecoder {
  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out)
      throws MalformedPacketException {
    int headBytes = Math.min(in.readableBytes(), FrameDecoder.HEAD_BYTES);
    int length = FrameDecoder.length(ByteBufUtil.getBytes(in, in.readerIndex(), headBytes));
    if (length != FrameDecoder.INCOMPLETE && length <= in.readableBytes()) {
      out.add(in.readRetainedSlice(length));
    }
  }
}
