package org.troupe.monitoring.internal.live.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.monitoring.internal.live.model.FaultReceiver;
import org.troupe.monitoring.internal.live.model.Phase;
import org.troupe.monitoring.internal.live.model.RunStatus;
import org.troupe.monitoring.internal.live.model.TestStatuses;

/** Speaks HTTP over plain sockets, because the JDK's client will not send a Host of our choice. */
class LiveServerTest {
  private static final String FAULT = "{\"crash\":\"leader:0\"}";
  private static final String JSON = "Content-Type: application/json";
  private static final String HOST = "Host: localhost:9464";

  private final List<String> injected = new CopyOnWriteArrayList<>();
  private final RunStatus status = TestStatuses.running(3, this::submit);
  private LiveServer server;

  private record Answer(int status, String head, String body) {}

  private FaultReceiver.Verdict submit(String json) {
    if (json.contains("nobody")) {
      return new FaultReceiver.Invalid("no router is called \"nobody\"");
    }
    injected.add(json);
    return new FaultReceiver.Accepted();
  }

  @BeforeEach
  void start() throws IOException {
    server = new LiveServer(ListenAddress.parse("0"), null, status);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Socket open(String text) throws IOException {
    URI url = URI.create(server.url());
    Socket socket = new Socket(url.getHost(), url.getPort());
    socket.setSoTimeout(20_000);
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    return socket;
  }

  private Answer ask(String line, String body, String... headers) throws IOException {
    String head = line + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers);
    try (Socket socket = open(head + "\r\n\r\n" + body)) {
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  private Answer post(String body, String... headers) throws IOException {
    String length = "Content-Length: " + body.length();
    return ask("POST /faults", body, String.join("\r\n", headers), length);
  }

  @Test
  void takesAFaultFromAScriptAndFromItsOwnPage() throws IOException {
    assertThat(post(FAULT, HOST, JSON).status()).isEqualTo(202);
    assertThat(
            post(FAULT, HOST, JSON + "; charset=utf-8", "Origin: http://localhost:9464").status())
        .isEqualTo(202);
    assertThat(injected).containsExactly(FAULT, FAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://other.test",
        "http://localhost:8080",
        "http://localhost:9464.other.test",
        "null"
      })
  void refusesAnotherOrigin(String origin) throws IOException {
    assertThat(post(FAULT, HOST, JSON, "Origin: " + origin).status()).isEqualTo(403);
    assertThat(injected).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.test:9464", "127.0.0.1.other.test", "localhost.other.test"})
  void refusesANameThatWasPointedAtLoopback(String host) throws IOException {
    assertThat(post(FAULT, "Host: " + host, JSON, "Origin: http://" + host).status())
        .isEqualTo(403);
    assertThat(ask("GET /page/map", "", "Host: " + host).status()).isEqualTo(403);
    assertThat(injected).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Type: text/plain",
        "Content-Type: text/plain; application/json",
        "Content-Type: application/x-www-form-urlencoded",
        "Accept: application/json"
      })
  void refusesWhatAFormCanSend(String header) throws IOException {
    assertThat(post(FAULT, HOST, header).status()).isEqualTo(415);
    assertThat(injected).isEmpty();
  }

  @Test
  void grantsNoPreflight() throws IOException {
    Answer answer = ask("OPTIONS /faults", "", HOST, "Origin: http://other.test");

    assertThat(answer.status()).isEqualTo(405);
    assertThat(answer.head()).doesNotContainIgnoringCase("Access-Control");
  }

  @Test
  void aTokenGuardsChangesAndNotReading() throws IOException {
    server.close();
    server = new LiveServer(ListenAddress.parse("0"), "sesame", status);

    assertThat(ask("GET /metrics", "", HOST).status()).isEqualTo(200);
    assertThat(post(FAULT, HOST, JSON).status()).isEqualTo(401);
    assertThat(post(FAULT, HOST, JSON, "Authorization: Bearer sesam").status()).isEqualTo(401);
    assertThat(injected).isEmpty();
    assertThat(post(FAULT, HOST, JSON, "Authorization: Bearer sesame").status()).isEqualTo(202);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{",
        "{} {}",
        "{\"a\":1,\"a\":2}",
        "include \"other.conf\"",
        "{\"crash\":\"\u00ff\"}"
      })
  void answersWhatIsNotOneJsonObjectWith400(String body) throws IOException {
    Answer answer = post(body, HOST, JSON);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.body()).startsWith("{\"error\":");
    assertThat(injected).isEmpty();
  }

  @Test
  void answersABadFaultWithItsCause() throws IOException {
    Answer answer = post("{\"crash\":\"router:nobody\"}", HOST, JSON);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.body()).contains("no router is called \\\"nobody\\\"");
  }

  @Test
  void refusesAFaultAfterTheEnd() throws IOException {
    status.end(Phase.ENDED);

    assertThat(post(FAULT, HOST, JSON).status()).isEqualTo(409);
  }

  @Test
  void limitsABodyWhetherOrNotItStatesItsLength() throws IOException {
    int over = HttpRoutes.BODY_LIMIT + 1;
    String chunk = Integer.toHexString(over) + "\r\n" + " ".repeat(over);

    assertThat(ask("POST /faults", "", HOST, JSON, "Content-Length: " + over).status())
        .isEqualTo(413);
    assertThat(ask("POST /faults", chunk, HOST, JSON, "Transfer-Encoding: chunked").status())
        .isEqualTo(413);
    assertThat(injected).isEmpty();
  }

  @Test
  void slowClientsBlockNobody() throws IOException {
    List<Socket> slow = new ArrayList<>();
    try {
      for (int client = 0; client < 12; client++) {
        slow.add(open("GET /metrics HTTP/1.1\r\nHo"));
        slow.add(
            open(
                "POST /faults HTTP/1.1\r\n%s\r\n%s\r\nContent-Length: 99\r\n\r\n{"
                    .formatted(HOST, JSON)));
        slow.add(open(("GET /page/d3.js HTTP/1.1\r\n" + HOST + "\r\n\r\n").repeat(40)));
      }
      assertThat(ask("GET /metrics", "", HOST).status()).isEqualTo(200);
      assertThat(post(FAULT, HOST, JSON).status()).isEqualTo(202);
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
  }

  @Test
  void aPortInUseFailsTheStart() {
    ListenAddress taken = ListenAddress.parse("" + URI.create(server.url()).getPort());

    assertThatIOException().isThrownBy(() -> new LiveServer(taken, null, status));
  }

  @Test
  void servesThePageUnderAStrictPolicyAndNothingElseOfTheClassPath() throws IOException {
    assertThat(ask("GET /", "", HOST).head())
        .contains("default-src 'self'", "frame-ancestors 'none'");
    for (String file : List.of("d3.js", "uplot.js", "uplot.css", "run.js")) {
      assertThat(ask("GET /page/" + file, "", HOST).status()).as(file).isEqualTo(200);
    }
    assertThat(ask("GET /page/../internal/http/Guard.class", "", HOST).status()).isEqualTo(404);
    assertThat(ask("GET /page/absent.js", "", HOST).status()).isEqualTo(404);
  }

  @Test
  void aRoutersNameReachesThePageAsData() throws IOException {
    Answer answer = ask("GET /page/map", "", HOST);

    assertThat(answer.head()).contains("application/json", "nosniff");
    assertThat(new ObjectMapper().readTree(answer.body()).at("/routers/0/id").asText())
        .isEqualTo(TestStatuses.ODD_NAME);
  }
}
