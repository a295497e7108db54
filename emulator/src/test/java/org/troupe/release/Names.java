package org.troupe.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that users' scripts rely on, a line each, as today's product shows them. */
final class Names {
  private static final String BASE = Release.scenario("base");

  private Names() {}

  /** Each command, and each of its flags; a flag that takes a value ends in {@code =}. */
  static Set<String> commands(String... command) {
    String name = String.join(" ", append(new String[] {"troupe"}, command));
    String[] help = Release.troupe(append(command, "--help")).split("Commands:");
    Set<String> lines = new TreeSet<>(Set.of(name));
    matches("(?m)^  (?:(-\\w), | {4})(--[\\w-]+=?)", help[0])
        .flatMap(flag -> Stream.concat(Stream.ofNullable(flag.group(1)), Stream.of(flag.group(2))))
        .forEach(flag -> lines.add(name + " " + flag));
    matches("(?m)^  ([a-z-]+)", help.length > 1 ? help[1] : "")
        .forEach(below -> lines.addAll(commands(append(command, below.group(1)))));
    return lines;
  }

  /** Each key with its default, from the table that decides which keys are known. */
  static Set<String> scenarioKeys() throws IOException {
    Set<String> lines = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Release.ROOT.resolve("scenarios/src/main/resources"))) {
      Path table = files.filter(file -> file.endsWith("keys.txt")).findFirst().orElseThrow();
      matches("(?m)^([^#\\s]+) *\\|([^|]*)\\|", Files.readString(table))
          .forEach(key -> lines.add((key.group(1) + " = " + key.group(2).strip()).strip()));
    }
    return lines;
  }

  /** Strategies, policies and generators, with each parameter's default and choices. */
  static Set<String> schemes() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (var kind : Release.json("list", "--format=json").properties()) {
      for (JsonNode entry : kind.getValue()) {
        lines.add(kind.getKey() + " has " + entry.get("name").asText());
        for (JsonNode parameter : entry.get("parameters")) {
          String key = parameter.get("key").asText();
          lines.add(key + " = " + parameter.get("default_value"));
          matches("(?:^one of |\\G(?!^), )([^,]+)", parameter.get("values").asText())
              .forEach(choice -> lines.add(key + " may be " + choice.group(1)));
        }
      }
    }
    return lines;
  }

  /** JSON keys, CSV columns, files, metrics and routes of each command. */
  static Set<String> outputs(Path folder) throws IOException {
    Set<String> lines = new TreeSet<>();
    String map = Release.FIXTURES.resolve("scenarios/map.graphml").toString();
    String trace = Release.scenario("trace-on-a-map");
    String[] sweep = {"sweep", trace, "--set=sweep.repeats=2", "--threads=1", "--out=" + folder};
    for (String[] command :
        List.of(new String[] {"run", BASE}, new String[] {"inspect", map}, new String[] {"list"})) {
      keys(command[0] + " key ", Release.json(append(command, "--format=json")), lines);
      columns(command[0], Release.troupe(append(command, "--format=csv")), lines);
    }
    String[] wall = {
      "run", BASE, "--set=clock=wall", "--set=speed=100", "--set=duration=5s", "--router-metrics"
    };
    keys("run key ", served(lines, wall), lines);
    keys("sweep key ", served(lines, sweep), lines);
    for (String file : folder.toFile().list()) {
      lines.add("sweep file " + file);
      if (file.endsWith(".csv")) {
        columns(file, Files.readString(folder.resolve(file)), lines);
      }
    }
    keys("manifest key ", Release.JSON.readTree(folder.resolve("manifest.json").toFile()), lines);
    return lines;
  }

  private static void keys(String path, JsonNode node, Set<String> lines) {
    if (node.isArray()) {
      node.forEach(entry -> keys(path + "[]", entry, lines));
    }
    for (var key : node.properties()) {
      String below = path + "/" + key.getKey().replaceAll("^[RS]\\d+$", "ID");
      lines.add(below);
      keys(below, key.getValue(), lines);
    }
  }

  private static void columns(String table, String csv, Set<String> lines) {
    for (String column : csv.lines().findFirst().orElseThrow().split(",")) {
      lines.add(table + " column " + column);
    }
  }

  /** Runs a command, and visits its server at the moment when it says that it lingers. */
  private static JsonNode served(Set<String> lines, String[] command) throws IOException {
    List<String> seen = new ArrayList<>();
    var err =
        new StringWriter() {
          @Override
          public void flush() {
            if (seen.isEmpty() && toString().contains("still serving")) {
              visit(matches("http://[0-9.:]+", toString()).findFirst().orElseThrow().group(), seen);
            }
          }
        };
    String out =
        Release.troupe(err, append(command, "--listen=0", "--linger=1ms", "--format=json"));
    seen.forEach(line -> lines.add(command[0] + " " + line));
    return Release.JSON.readTree(out);
  }

  private static void visit(String server, List<String> lines) {
    HttpClient client = HttpClient.newHttpClient();
    for (String route : List.of("GET /", "GET /metrics", "POST /faults")) {
      String[] words = route.split(" ");
      String body = words[0].equals("POST") ? "{\"crash\": \"leader:0\"}" : "";
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server + words[1]))
              .header("Content-Type", "application/json")
              .method(words[0], BodyPublishers.ofString(body))
              .build();
      HttpResponse<String> reply = client.sendAsync(request, BodyHandlers.ofString()).join();
      String type = reply.headers().firstValue("Content-Type").orElse("").split(";")[0];
      lines.add("route %s answers %s %s".formatted(route, reply.statusCode(), type));
      if (route.endsWith("metrics")) {
        metrics(reply.body(), lines);
      }
    }
  }

  private static void metrics(String text, List<String> lines) {
    matches("(?m)^# TYPE (troupe_.*)", text).forEach(type -> lines.add("metric " + type.group(1)));
    for (MatchResult series : matches("(?m)^(troupe_\\w+)\\{(.*)}", text).toList()) {
      matches("\\w+=\"[^\"]*\"", series.group(2))
          .map(label -> label.group().replaceAll("^(le|router)=.*", "$1"))
          .forEach(label -> lines.add("metric " + series.group(1) + " label " + label));
    }
  }

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }

  private static String[] append(String[] words, String... more) {
    return Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new);
  }
}
