package org.troupe.emulator.internal.cluster.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.troupe.emulator.internal.cluster.coordinator.LoopbackCluster.PATIENT;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.emulator.internal.cli.ChildJvm;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.cluster.coordinator.LoopbackCluster;
import org.troupe.emulator.internal.cluster.protocol.CodeVersion;
import org.troupe.emulator.internal.cluster.worker.Worker;
import org.troupe.emulator.internal.run.Runs;
import org.troupe.scenarios.BadInputException;

/** Addresses beyond loopback are only ever judged here, never bound or connected to. */
class ClusterSecurityTest {
  private static final String PASSWORD = "only-for-this-test";
  private static final ClusterSecurity PLAIN = ClusterSecurity.of(null, null, false);

  @TempDir static Path folder;

  private static Path member;
  private static Path stranger;

  /**
   * The stranger trusts the member's certificate, so that it is the coordinator who must refuse.
   */
  @BeforeAll
  static void makeKeyStores() throws IOException, InterruptedException {
    member = folder.resolve("member.p12");
    stranger = folder.resolve("stranger.p12");
    keytool(member, "-genkeypair -alias troupe -keyalg EC -dname CN=troupe -validity 3650");
    keytool(stranger, "-genkeypair -alias troupe -keyalg EC -dname CN=troupe -validity 3650");
    keytool(member, "-exportcert -alias troupe -file member.crt");
    keytool(stranger, "-importcert -noprompt -alias member -file member.crt");
  }

  private static void keytool(Path store, String args) throws IOException, InterruptedException {
    String tool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command =
        List.of(
            tool,
            "-J-XX:TieredStopAtLevel=1",
            "-keystore",
            store.toString(),
            "-storepass",
            PASSWORD);
    Process process =
        new ProcessBuilder(Invocation.words(command, List.of(args.split(" "))))
            .directory(folder.toFile())
            .start();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void onlyAWorkerWithTheRightCertificateVersionAndPlugInsJoins() throws Exception {
    ClusterSecurity trusted = ClusterSecurity.of(member, PASSWORD, false);
    try (LoopbackCluster lab =
        new LoopbackCluster(folder, Map.of(ClusterSecurity.PASSWORD_VARIABLE, PASSWORD))) {
      List<String> run = Invocation.words(LoopbackCluster.run("duration=10s"), "--tls=" + member);
      ChildJvm coordinator = lab.coordinator(PATIENT, run, 1);
      ChildJvm untrusted = lab.worker(PATIENT, "--tls=" + stranger);
      ChildJvm plugged =
          lab.worker(PATIENT, "--tls=" + member, LoopbackCluster.plugins(folder).get(0));

      assertThat(untrusted.exitStatus()).isEqualTo(2);
      assertThat(untrusted.err()).contains("over TLS", "trust the other's certificate");
      assertThat(plugged.exitStatus()).isEqualTo(2);
      assertThat(plugged.err()).contains("the coordinator lacks strategy second-request");

      // A worker gives up when it sees the handshake fail. These try to join all the same.
      Endpoint there = Endpoint.parse("--join", lab.address);
      Endpoint here = Endpoint.parse("--bind", "0");
      MessageCodec codec = new MessageCodec(List.of());
      try (var foreign =
              new ClusterMembership(here, ClusterSecurity.of(stranger, PASSWORD, false), codec);
          var plain = new ClusterMembership(here, PLAIN, codec)) {
        var meanwhile = new FutureTask<>(() -> plain.join(there, Duration.ofSeconds(3)));
        new Thread(meanwhile).start();
        assertThat(foreign.join(there, Duration.ofSeconds(3))).isNull();
        assertThat(meanwhile.get()).isNull();
      }

      Worker older =
          new Worker(
              new ClusterSettings(there, trusted, "0.0.1", Runs.REGISTRY), null, 1, note -> {});
      assertThatThrownBy(older::serveOneCommand)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("the worker runs version 0.0.1");
      assertThat(coordinator.err())
          .contains("version 0.0.1", "second-request")
          .doesNotContain("joined");

      ChildJvm welcome = lab.worker(PATIENT, "--tls=" + member);
      assertThat(coordinator.result().satisfied()).isPositive();
      welcome.requireSuccess();
    }
  }

  @Test
  void otherCodeUnderTheSameNamesIsRefused() {
    CodeVersion build = new CodeVersion("1", "aa", Map.of("strategy mine", "bb"));

    assertThat(build.objectionTo(build)).isEmpty();
    assertThat(build.objectionTo(new CodeVersion("1", "cc", build.plugins())).orElseThrow())
        .contains("another build of version 1");
    assertThat(
            build
                .objectionTo(new CodeVersion("1", "aa", Map.of("strategy mine", "dd")))
                .orElseThrow())
        .contains("other code for strategy mine");
    assertThat(build.objectionTo(new CodeVersion("1", "aa", Map.of())).orElseThrow())
        .contains("the worker lacks strategy mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"192.0.2.1:7355", "[2001:db8::1]:7355"})
  void anotherAddressNeedsTlsOrTheOptOut(String text) {
    Endpoint far = Endpoint.parse("--cluster", text);

    assertThatThrownBy(() -> ClusterMembership.config(far, PLAIN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not a loopback address", "--tls", "--insecure");
    assertThatThrownBy(
            () ->
                new Worker(
                    new ClusterSettings(far, PLAIN, "1", Runs.REGISTRY), null, 1, note -> {}))
        .hasMessageContaining("not a loopback address");
    assertThat(ClusterSecurity.of(null, null, true).permit(far)).isEqualTo(far);
    Config artery =
        ClusterMembership.config(far, ClusterSecurity.of(member, PASSWORD, false))
            .getConfig("pekko.remote.artery");
    assertThat(artery.getString("transport")).isEqualTo("tls-tcp");
    assertThat(artery.getBoolean("ssl.config-ssl-engine.require-mutual-authentication")).isTrue();
  }

  @Test
  void aBarePortIsLoopbackAndJavaSerializationIsOff() {
    Config config = ClusterMembership.config(Endpoint.parse("--cluster", "7355"), PLAIN);

    assertThat(config.getString("pekko.remote.artery.canonical.hostname")).isEqualTo("127.0.0.1");
    assertThat(config.getBoolean("pekko.actor.allow-java-serialization")).isFalse();
  }

  @Test
  void badOptionsAreExplained() {
    assertThatThrownBy(() -> Endpoint.parse("--cluster", "0.0.0.0:7355"))
        .hasMessageContaining("the one address");
    assertThatThrownBy(() -> Endpoint.parse("--join", "host")).hasMessageContaining("--join host");
    assertThatThrownBy(() -> ClusterSecurity.of(member, "wrong", false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("member.p12", "password");
    assertThatThrownBy(() -> ClusterSecurity.of(member, null, false))
        .hasMessageContaining(ClusterSecurity.PASSWORD_VARIABLE);
    assertThatThrownBy(() -> ClusterSecurity.of(folder.resolve("member.crt"), PASSWORD, false))
        .hasMessageContaining("PKCS#12");
    assertThatThrownBy(() -> ClusterSecurity.of(member, PASSWORD, true))
        .hasMessageContaining("contradict");
  }

  @Test
  void aLocalRunLoadsNothingOfTheCluster() throws InterruptedException {
    try (LoopbackCluster lab = new LoopbackCluster(folder)) {
      ChildJvm local = lab.start("-Xlog:class+load:stderr", LoopbackCluster.run("duration=1s"));
      local.requireSuccess();

      assertThat(local.err().lines().map(line -> line.replaceAll(".*] | source:.*", "")).toList())
          .contains("org.apache.pekko.actor.ActorSystem")
          .filteredOn(
              name ->
                  name.matches(".*(internal\\.cluster|kryo|pekko\\.(cluster|remote|stream))\\..*"))
          .isEmpty();
    }
  }
}
