package org.troupe.emulator.internal.icarus;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.troupe.scenarios.BadInputException;

/** One experiment of the queue in Troupe's keys. What has no counterpart is refused. */
final class ExperimentTranslator {
  private static final int MOST_CONTENTS = 100_000_000;

  /** Below this rate a round trip of 100 ms meets another request once in a thousand times. */
  private static final double CALM_RATE = 0.01;

  private final IcarusConfig config;
  private final JsonNode experiment;
  private final Map<String, ExperimentPart> parts = new LinkedHashMap<>();
  private final Translation out = new Translation();

  ExperimentTranslator(IcarusConfig config, JsonNode experiment) {
    this.config = config;
    this.experiment = experiment;
  }

  Translation translate() {
    if (experiment.has("netconf")) {
      throw new BadInputException("netconf has no counterpart; see routing.metric");
    }
    var topology = new TopologyTranslator(part("topology"), out);
    topology.translate();
    ExperimentPart workload = part("workload");
    boolean generated =
        workload.nameAmong(List.of("STATIONARY", "TRACE_DRIVEN")).equals("STATIONARY");
    int contents = workload.count("n_contents", 1, MOST_CONTENTS);
    if (generated) {
      out.set("workload.catalog", contents);
      stationary(workload);
    } else {
      traceDriven(workload);
    }
    arrivals(workload);
    contentPlacement(part("content_placement"), topology);
    new StrategyTranslator(part("strategy"), part("cache_policy"), out).translate(generated);
    new PlacementTranslator(part("cache_placement"), out)
        .translate(contents, generated, part("strategy"));
    noteTheRest();
    return out;
  }

  private ExperimentPart part(String name) {
    ExperimentPart part = parts.computeIfAbsent(name, any -> new ExperimentPart(name, experiment));
    if (part.isGiven() && config.own().contains(part.toString())) {
      throw part.error("is the configuration's own Python code");
    }
    return part;
  }

  private void stationary(ExperimentPart workload) {
    out.set("workload.alpha", workload.number("alpha"));
    out.set("workload.warmup", workload.number("n_warmup", 100_000));
    out.set("workload.requests", workload.number("n_measured", 400_000));
    if (workload.number("beta", 0).signum() > 0) {
      out.set("workload.demand.skew", workload.number("beta"));
      out.note("beta ranks the consumers at random, and not by their routers' degree");
    }
  }

  private void traceDriven(ExperimentPart workload) {
    workload.has("contents_file"); // Troupe takes the names from the requests.
    if (workload.number("beta", 0).signum() > 0) {
      throw workload.error("with a beta above 0 has no counterpart");
    }
    out.set("workload.trace", located(workload).toAbsolutePath().normalize().toString());
    out.set("workload.trace-format", "names");
    out.set("workload.warmup", workload.number("n_warmup"));
    out.set("workload.requests", workload.number("n_measured"));
    out.note(
        "a trace's names have the same sources and homes in every repeat; Icarus draws them anew");
  }

  /** Icarus looks in the working directory, which is mostly the configuration's own. */
  private Path located(ExperimentPart workload) {
    try {
      Path file = Path.of(workload.get("reqs_file").asText());
      Path beside = config.file().resolveSibling(file);
      return Files.exists(file) || !Files.exists(beside) ? file : beside;
    } catch (InvalidPathException e) {
      throw workload.error("has a reqs_file that is no file name");
    }
  }

  private void arrivals(ExperimentPart workload) {
    BigDecimal rate = workload.number("rate", 1);
    out.set("workload.rate", rate);
    if (rate.doubleValue() > CALM_RATE) {
      out.note(
          "requests overlap, and one for a pending name joins it, where Icarus ends each before the"
              + " next; --set workload.rate=0.01 comes closest to that");
    }
  }

  private void contentPlacement(ExperimentPart placement, TopologyTranslator topology) {
    if (placement.nameAmong(List.of("UNIFORM", "WEIGHTED")).equals("WEIGHTED")) {
      JsonNode weights = placement.get("source_weights");
      if (!weights.isObject()) {
        throw placement.error("needs a dictionary for source_weights");
      }
      for (Map.Entry<String, JsonNode> source : weights.properties()) {
        out.set(
            "workload.source-shares." + topology.source(source.getKey()),
            placement.asNumber("source_weights", source.getValue()));
      }
    }
  }

  private void noteTheRest() {
    for (ExperimentPart part : parts.values()) {
      if (part.has("seed")) {
        out.note("Python's seeds are not carried over; each repeat draws from its own");
      }
      part.unread().forEach(out::note);
    }
    experiment.properties().stream()
        .map(Map.Entry::getKey)
        .filter(key -> !parts.containsKey(key) && !key.equals("desc"))
        .forEach(key -> out.note("\"" + key + "\" means nothing to Icarus either, and is ignored"));
  }
}
