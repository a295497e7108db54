package org.troupe.emulator.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.troupe.emulator.internal.cli.Invocation;
import org.troupe.emulator.internal.data.MapFetcher;
import org.troupe.emulator.internal.data.PublicMap;
import org.troupe.emulator.internal.run.Runs;

/** Downloads from a server on the loopback address, never from the default one. */
class DataFetchTest {
  private static final String SHA_256_OF_ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @TempDir Path folder;
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String base;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/mirror/",
        exchange -> {
          try (exchange) {
            requests.incrementAndGet();
            byte[] body =
                served.get(exchange.getRequestURI().getPath().substring("/mirror/".length()));
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
              exchange.getResponseBody().write(body);
            }
          }
        });
    server.start();
    base = "http://127.0.0.1:" + server.getAddress().getPort() + "/mirror";
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void onlyWholeCheckedFilesAreKeptAndNoneIsReplaced() throws IOException {
    Map.of("good", "abc", "short", "ab", "long", "abcd", "wrong", "abd", "edited", "abc")
        .forEach((name, text) -> served.put(name, text.getBytes(StandardCharsets.UTF_8)));
    Path edited =
        Files.writeString(Files.createDirectory(folder.resolve("maps")).resolve("edited"), "mine");
    List<PublicMap> maps =
        Stream.of("absent", "short", "long", "wrong", "edited", "good")
            .map(name -> new PublicMap("maps/" + name, 3, SHA_256_OF_ABC, name))
            .toList();
    MapFetcher.Outcome outcome = new MapFetcher(base, folder, line -> {}).fetch(maps);
    assertThat(outcome.fetched()).isEqualTo(1);
    assertThat(outcome.problems()).hasSize(5);
    assertThat(String.join("\n", outcome.problems())).contains("status 404", "SHA-256", "differs");
    assertThat(folder.resolve("maps").toFile().list()).containsExactlyInAnyOrder("good", "edited");
    assertThat(edited).hasContent("mine");
  }

  @Test
  void theRealMapsArriveWithCreditsAndAreThenSkipped() throws IOException {
    List<PublicMap> maps = PublicMap.all();
    for (PublicMap map : maps) {
      served.put(map.address(), Files.readAllBytes(Runs.data().resolve(map.path())));
    }
    Invocation first = fetch(base);
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.out()).contains(maps.size() + " fetched", "Topology Zoo", "Jurkiewicz");
    assertThat(fetch(base + "/").out()).contains("0 fetched, " + maps.size() + " already");
    assertThat(requests).hasValue(maps.size());
  }

  @Test
  void everyMapOfAnExampleIsAmongThem() throws IOException {
    List<String> paths = PublicMap.all().stream().map(PublicMap::path).toList();
    for (String example : List.of("exodus", "abovenet", "cpcache", "ccep")) {
      String text = Files.readString(Runs.ROOT.resolve("examples/" + example + ".conf"));
      assertThat(
              Pattern.compile("file *= *\"(.+)\"")
                  .matcher(text)
                  .results()
                  .map(found -> found.group(1)))
          .isNotEmpty()
          .isSubsetOf(paths);
    }
  }

  @Test
  void aServerThatIsDownOrABadAddressGivesOneMessage() {
    server.stop(0);
    Invocation down = fetch(base);
    assertThat(down.status()).isEqualTo(1);
    assertThat(down.err()).contains("cannot fetch " + base).hasLineCount(1);
    assertThat(fetch("not an address").status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  private Invocation fetch(String address) {
    return Invocation.of("data", "fetch", "--base-url", address, "--out", folder.toString());
  }
}
