package org.troupe.monitoring.internal.live.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.eclipse.jetty.http.HttpFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses other than loopback, which no test binds. */
class RequestGuardTest {
  private static final ListenAddress EVERYWHERE = ListenAddress.parse("0.0.0.0:9464");

  private static HttpFields.Mutable post() {
    return HttpFields.build().put("Host", "lab.test:9464").put("Content-Type", "application/json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9464", ":9464", "127.0.0.1:9464", "[::1]:9464"})
  void aBarePortIsLoopbackAndNeedsNoToken(String text) {
    ListenAddress address = ListenAddress.parse(text);

    assertThat(address.isLoopback()).isTrue();
    assertThat(address.port()).isEqualTo(9464);
    assertThat(new RequestGuard(address, null).token()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "localhost", "65536", "-1", "::1:80", "http://127.0.0.1:80", "a b:1"})
  void aMalformedAddressIsRefused(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ListenAddress.parse(text))
        .withMessageContaining("HOST:PORT");
  }

  @Test
  void offLoopbackAnyoneMayLookButAChangeNeedsTheToken() {
    RequestGuard guard = new RequestGuard(EVERYWHERE, null);

    assertThat(guard.token()).hasSize(32).isNotEqualTo(new RequestGuard(EVERYWHERE, null).token());
    assertThat(guard.refuseToShow(post())).isNull();
    assertThat(guard.refuseToChange(post()).status()).isEqualTo(401);
    assertThat(guard.refuseToChange(post().put("Authorization", "Bearer ")).status())
        .isEqualTo(401);
    assertThat(guard.refuseToChange(post().put("Authorization", "Bearer " + guard.token())))
        .isNull();
  }
}
