package org.troupe.scenarios.internal.workload.trace;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.Nanos;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.text.Decimals;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.topology.model.Network;

/** One pass over a trace. Times and consumers that the file lacks are drawn from the seed. */
final class TraceRows implements AutoCloseable {
  private final TraceSpec spec;
  private final TraceLayout layout;
  private final Network network;
  private final int onlyConsumer;
  private final UniformRandomProvider arrivals;
  private final UniformRandomProvider askers;
  private final Decimals decimals;
  private final TraceTimes times;
  private final Lines lines;
  private long time;
  private int consumer;
  private String name = "";
  private int bytes;

  TraceRows(TraceSpec spec, TraceLayout layout, Network network, long seed) {
    this.spec = spec;
    this.layout = layout;
    this.network = network;
    onlyConsumer = spec.consumer() == null ? Network.NONE : consumerNamed(spec.consumer());
    if (spec.consumer() != null && onlyConsumer == Network.NONE) {
      throw new BadInputException("workload.consumer: " + unknown(spec.consumer()));
    }
    arrivals = RandomSource.SPLIT_MIX_64.create(Seeds.derive(seed, "trace arrivals", 0));
    askers = RandomSource.SPLIT_MIX_64.create(Seeds.derive(seed, "trace consumers", 0));
    decimals = new Decimals(layout.separator() == null ? Separator.SPACES : layout.separator());
    times = new TraceTimes(decimals, spec.timeScale());
    lines = new Lines(spec.file(), Long.MAX_VALUE);
  }

  boolean next() {
    lines.skipThrough(layout.header());
    List<String> cells = layout.separator() == null ? wholeLine() : row(layout.separator());
    if (cells.isEmpty()) {
      return false;
    }
    FileLine place = lines.place();
    name = cell(cells, layout.name(), "name");
    time =
        layout.time() == TraceLayout.ABSENT
            ? arrival()
            : times.next(cell(cells, layout.time(), "time"), place);
    bytes =
        layout.size() == TraceLayout.ABSENT
            ? spec.bytes()
            : decimals.count(cell(cells, layout.size(), "size"), "size", place);
    if (layout.consumer() != TraceLayout.ABSENT) {
      String id = cell(cells, layout.consumer(), "consumer");
      consumer = consumerNamed(id);
      if (consumer == Network.NONE) {
        throw place.error(
            unknown(id) + ". To draw consumers at random, set workload.columns.consumer = none");
      }
    } else if (onlyConsumer != Network.NONE) {
      consumer = onlyConsumer;
    } else {
      consumer = network.routers() + askers.nextInt(network.consumers());
    }
    return true;
  }

  private List<String> wholeLine() {
    String line = lines.nextContent();
    if (line == null) {
      return List.of();
    }
    String text = Separator.trim(line);
    return text.startsWith("\"") && text.endsWith("\"") ? Separator.TAB.split(text) : List.of(text);
  }

  private List<String> row(Separator separator) {
    List<String> cells = separator.nextRow(lines);
    if (cells != null && TraceLayout.filled(cells) > layout.width()) {
      throw lines.error(
          "the row has "
              + cells.size()
              + " cells, but the header has "
              + layout.width()
              + "; put quotation marks round a cell that holds the separator");
    }
    return cells == null ? List.of() : cells;
  }

  private String cell(List<String> cells, int column, String what) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      throw lines.error("the " + what + " is missing from column " + (column + 1));
    }
    return cells.get(column);
  }

  private long arrival() {
    double gap = -StrictMath.log(1 - arrivals.nextDouble()) / spec.rate() * Nanos.SECOND;
    if (!(time + gap <= TraceTimes.MAX_NANOS)) {
      throw lines.error("at this workload.rate the trace lasts more than 100 years");
    }
    return time + Math.round(gap);
  }

  /** A consumer by its own id, or by that of a router which has no other consumer. */
  private int consumerNamed(String id) {
    int node = network.find(id);
    if (node == Network.NONE || network.isSource(node)) {
      return Network.NONE;
    } else if (!network.isRouter(node)) {
      return node;
    }
    int found = Network.NONE;
    for (int index = 0; index < network.degree(node); index++) {
      int peer = network.peer(network.face(node, index));
      if (!network.isRouter(peer) && !network.isSource(peer)) {
        if (found != Network.NONE) {
          return Network.NONE;
        }
        found = peer;
      }
    }
    return found;
  }

  private String unknown(String id) {
    return "unknown consumer "
        + quote(id)
        + "; the map's consumers have ids like "
        + quote(network.id(network.routers()));
  }

  long time() {
    return time;
  }

  int consumer() {
    return consumer;
  }

  String name() {
    return name;
  }

  int bytes() {
    return bytes;
  }

  FileLine place() {
    return lines.place();
  }

  boolean shifted() {
    return times.shifted();
  }

  /** Ends a first pass: refuses numbers that stayed in doubt, and says what the text needed. */
  List<String> finish() {
    decimals.finish();
    List<String> notes = new ArrayList<>(lines.notes());
    if (lines.comments() > 0) {
      notes.add("lines of the trace that start with #, skipped as comments: " + lines.comments());
    }
    return notes;
  }

  @Override
  public void close() {
    lines.close();
  }
}
