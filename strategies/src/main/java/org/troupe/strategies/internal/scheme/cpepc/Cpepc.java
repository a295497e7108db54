package org.troupe.strategies.internal.scheme.cpepc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.troupe.api.About;
import org.troupe.api.Deployment;
import org.troupe.api.Grade;
import org.troupe.api.Parameter;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.strategies.internal.community.Communities;
import org.troupe.strategies.internal.scheme.cpepc.TableCollector.Exchange;
import org.troupe.strategies.internal.scheme.cpepc.summary.StoreSummary;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryKind;
import org.troupe.strategies.internal.scheme.cpepc.summary.SummaryMessage;
import org.troupe.strategies.internal.scheme.pepc.PepcParameters;

/**
 * CPePC: routers form communities, whose leaders find content and decide what is cached. The
 * paper's Algorithms 1 and 2 are in {@link TableExchange}, 3 in {@link CpepcRouter} and 4 in {@link
 * CpepcLeader}.
 */
public final class Cpepc implements Scheme {
  private static final Parameter<CopyPlacement> COPY =
      Parameter.choice("copy", CopyPlacement.ENTRY, "Which router of a community takes the copy");
  private static final Parameter<ContentTransfer> SEND_CONTENT =
      Parameter.choice(
          "send-content",
          ContentTransfer.NEVER,
          "Whether Offers carry a copy of the content, as in the paper, and Stores too");
  private static final Parameter<Duration> HOLD =
      Parameter.duration(
          "hold",
          Duration.ofSeconds(4),
          Duration.ZERO,
          "How long a router keeps Data that it has offered to its leader");
  private static final Parameter<Duration> TABLE_WAIT =
      Parameter.duration(
          "table-wait",
          Duration.ofSeconds(1),
          Duration.ZERO,
          "How long a leader waits for missing tables before it updates popularity");

  private static final Parameter<SearchMode> SEARCH =
      Parameter.choice(
          "search",
          SearchMode.ASK,
          "Whether a router asks its leader, as in the paper, or reads a summary: Troupe's extension");
  private static final Parameter<SummaryKind> SUMMARY =
      Parameter.choice(
          "summary", SummaryKind.DELTAS, "With search = summary: how a store's changes are told");
  private static final Parameter<Duration> SUMMARY_DELAY =
      Parameter.duration(
          "summary-delay",
          Duration.ofMillis(100),
          Duration.ZERO,
          "With search = summary: how long a leader gathers changes before it sends them");
  private static final Parameter<Exchange> EXCHANGE =
      Parameter.choice(
          "exchange",
          Exchange.AUTO,
          "Whether tables go between all leaders, as in the paper, or through one;"
              + " auto collects them only with search = summary");

  /** Just above the paper's own set-ups, which have 6 and 18. */
  private static final double MANY_TABLES_PER_REQUEST = 20;

  /** Every leader adds up every table, so a request costs this many updates for each Search. */
  private static final int MANY_LEADERS = 200;

  @Override
  public About about() {
    List<Parameter<?>> parameters = new ArrayList<>(Communities.PARAMETERS);
    parameters.addAll(PepcParameters.PARAMETERS);
    parameters.addAll(List.of(COPY, SEND_CONTENT, HOLD, TABLE_WAIT));
    parameters.addAll(List.of(SEARCH, SUMMARY, SUMMARY_DELAY, EXCHANGE));
    return new About(
        "cpepc",
        "Community leaders find content, and admit it by occupancy and network-wide popularity",
        "Chaudhary, Hubballi and Kulkarni, \"CPePC: Cooperative and Predictive Popularity based"
            + " Caching for Named Data Networks\"",
        Grade.PRIMARY,
        parameters);
  }

  @Override
  public Deployment deploy(Setup setup) {
    PepcParameters pepc = PepcParameters.of(setup);
    int count = Communities.count(setup);
    boolean summaries = setup.get(SEARCH) == SearchMode.SUMMARY;
    boolean collected =
        setup.get(EXCHANGE) == Exchange.AUTO
            ? summaries
            : setup.get(EXCHANGE) == Exchange.COLLECTED;
    if (summaries || collected) {
      setup.note(
          "cpepc runs with %s, which is Troupe's extension and not in the paper"
              .formatted(summaries ? "search = summary" : "exchange = collected"));
    }
    warnOfCostlyExchange(setup, count, pepc.period(), collected);
    return new CpepcDeployment(
        Communities.find(setup, count),
        IntStream.range(0, setup.map().routers()).map(setup::capacity).toArray(),
        pepc,
        setup.get(COPY),
        setup.get(SEND_CONTENT),
        setup.names(),
        setup.get(HOLD).toNanos(),
        setup.get(TABLE_WAIT).toNanos(),
        collected,
        setup.get(SEARCH),
        setup.get(SUMMARY),
        setup.get(SUMMARY_DELAY).toNanos());
  }

  @Override
  public List<Class<?>> wireTypes() {
    return List.of(
        CpepcMessage.class,
        VisitedLeaders.class,
        PassedRouters.class,
        LeaderSnapshot.class,
        SummaryMessage.class,
        StoreSummary.class);
  }

  private static void warnOfCostlyExchange(
      Setup setup, int leaders, long period, boolean collected) {
    long tables = (collected ? 2 : leaders) * (leaders - 1L);
    double requests = setup.requestRate() * period / 1e9;
    // Where only real applications ask, the rate is 0 and says nothing.
    if (requests > 0 && (tables > MANY_TABLES_PER_REQUEST * requests || leaders > MANY_LEADERS)) {
      setup.note(
          String.format(
              Locale.ROOT,
              "The table exchange will be this run's main cost: %,d leaders send %,d tables in each"
                  + " period of about %,.0f requests. Set strategies.cpepc.communities lower%s.",
              leaders,
              tables,
              requests,
              leaders > MANY_LEADERS ? "" : ", or strategies.cpepc.period higher"));
    }
  }
}
