package org.troupe.actors.internal.ndn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameDecoderTest {
  private static final int RUNS = 100 * Integer.getInteger("troupe.fuzz.runs", 150);

  /** /a/seg=1, with both flags, the hint /h, a nonce, 1,000 ms and a hop limit of 9. */
  private static final String INTEREST =
      "0520 0706080161320101 2100 1200 1e050703080168 0a0401020304 0c0203e8 220109";

  /** /a, fresh for 10 ms, with two bytes of content. */
  private static final String DATA = "0616 0703080161 140319010a 15026869 16031b0100 170100";

  /** Registers /p for 5 ms. */
  private static final String COMMAND =
      "052d 072b 08096c6f63616c686f7374 08036e6664 0803726962 08087265676973746572 080a 6808 0703080170 6d0105";

  private static final String NACK = "6430 620107 fd032005fd03210196 5022" + INTEREST;
  private static final String FIRST_HALF = "640d 520100 530102 5005 0616070308";
  private static final String SECOND_HALF =
      "641b 520101 530102 5013 0161 140319010a 15026869 16031b0100 170100";

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private static Frame decode(String hex) throws MalformedPacketException {
    return new FrameDecoder().decode(bytes(hex));
  }

  @Test
  void readsEveryFieldOfAnInterest() throws MalformedPacketException {
    NdnInterest interest = decode(INTEREST).interest();
    assertThat(interest.key()).isEqualTo(new InterestKey(NdnName.of("/a/seg=1"), true, true));
    assertThat(interest.hints()).containsExactly(NdnName.of("/h"));
    assertThat(interest.nonce()).isEqualTo(0x01020304);
    assertThat(interest.lifetimeMillis()).isEqualTo(1000);
    assertThat(interest.wireAfter(2)).isEqualTo(bytes(INTEREST.replace("220109", "220107")));
  }

  @Test
  void anInterestNeedsOnlyANameAndGetsItsNonceInPlace() throws MalformedPacketException {
    NdnInterest bare = decode("050b 0703080161 8001ff 220109").interest();
    assertThat(bare.lifetimeMillis()).isEqualTo(4000);
    assertThat(bare.withNonce(5).wire())
        .isEqualTo(bytes("0511 0703080161 0a0400000005 8001ff 220109"));
  }

  @Test
  void readsAndWritesANack() throws MalformedPacketException {
    Frame nack = decode(NACK);
    assertThat(nack.nack()).isEqualTo(Frame.NO_ROUTE);
    assertThat(Frame.ofNack(nack.interest(), nack.pitToken(), Frame.NO_ROUTE))
        .isEqualTo(bytes(NACK));
  }

  @Test
  void joinsFragmentsAndIgnoresAKeepAlive() throws MalformedPacketException {
    FrameDecoder decoder = new FrameDecoder();
    assertThat(decoder.decode(bytes(FIRST_HALF)).data()).isNull();
    assertThat(decoder.decode(bytes("6400")).data()).isNull();
    NdnData data = decoder.decode(bytes(SECOND_HALF)).data();
    assertThat(data.wire()).isEqualTo(bytes(DATA));
    assertThat(data.freshnessMillis()).isEqualTo(10);
    assertThat(data.contentBytes()).isEqualTo(2);
  }

  @Test
  void readsACommand() throws MalformedPacketException {
    assertThat(RibCommand.decode(decode(COMMAND).interest().name()))
        .isEqualTo(new RibCommand(true, NdnName.of("/p"), 0, 0, 0, 1, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0500                           | has no name
      0502 0700                      | empty name
      05fd0005 0703080161            | shortest form
      0507 0703080161 0000           | type 0
      0507 0703080161 8100           | element 129 is unknown
      0509 0703080161 1200 2100      | out of order
      0508 0703080161 0a0100         | length 4
      050a 0703080161 0c03000000     | 1, 2, 4 or 8 bytes
      0505 0703010161                | length 32
      0605 0703080161                | no SignatureInfo
      6402 6300                      | unknown field 99
      6402 6200                      | PIT token
      6409 520101 530102 500100      | out of order
      """)
  void saysWhatIsWrong(String hex, String cause) {
    assertThatThrownBy(() -> decode(hex))
        .isInstanceOf(MalformedPacketException.class)
        .hasMessageContaining(cause);
  }

  /** {@code -Dtroupe.fuzz.runs} sets how many hundreds of copies. */
  @ParameterizedTest
  @ValueSource(strings = {INTEREST, DATA, COMMAND, NACK, SECOND_HALF})
  void aDamagedCopyIsReadOrRefusedInOneLine(String sample) throws MalformedPacketException {
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] damaged = damaged(bytes(sample), random);
      FrameDecoder decoder = new FrameDecoder();
      decoder.decode(bytes(FIRST_HALF));
      try {
        FrameDecoder.length(
            Arrays.copyOf(damaged, Math.min(damaged.length, FrameDecoder.HEAD_BYTES)));
        use(decoder.decode(damaged));
      } catch (MalformedPacketException e) {
        assertThat(e.getMessage()).matches("[ -~]+");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("the decoder failed on " + HexFormat.of().formatHex(damaged), e);
      }
    }
    assertThat(refused).isBetween(1, RUNS - 1);
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length);
      bytes[at] =
          (byte)
              switch (random.nextInt(4)) {
                case 0 -> bytes[at] + random.nextInt(-2, 3);
                case 1 -> 253 + random.nextInt(6);
                default -> random.nextInt();
              };
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes;
  }

  /** All that an actor does with a frame, where a throw would end the run. */
  private static void use(Frame frame) throws MalformedPacketException {
    NdnInterest interest = frame.interest();
    if (frame.data() != null) {
      assertThat(new InterestKey(frame.data().fullName(), false, false).matches(frame.data()))
          .isTrue();
    } else if (interest != null) {
      assertThat(interest.name().toString()).matches("[!-~]+");
      assertThat(RealInterest.lifetimeOf(interest)).isPositive();
      interest.key().dataName().sequentialHash();
      interest.wireAfter(1);
      if (interest.nonce() == NdnInterest.ABSENT) {
        assertThat(interest.withNonce(1).nonce()).isEqualTo(1);
      }
      RibCommand command =
          RibCommand.isCommand(interest.name()) ? RibCommand.decode(interest.name()) : null;
      if (command != null) {
        NdnData.decode(command.accepted(interest.name(), 256).wire());
      }
    }
  }
}
