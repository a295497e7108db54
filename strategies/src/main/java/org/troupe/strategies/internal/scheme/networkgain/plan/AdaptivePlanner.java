package org.troupe.strategies.internal.scheme.networkgain.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Placed;
import org.troupe.strategies.internal.scheme.networkgain.plan.GainMessage.Report;

/** AdaptiveGain's root also starts afresh after a shift, leaves slots spare, and swaps copies. */
public final class AdaptivePlanner extends RoundPlanner {
  /** In requests for each router. */
  private static final double REACH_HALF_LIFE = 128;

  private static final int REQUESTS_A_REVIEW = 10;

  private final Costs costs;
  private final Region region;
  private final double reachAfterShift;
  private final Runnable onShift;
  private final ShiftDetector detector;
  private final SparePrices prices;
  private final CopySwaps swaps;
  private double reach;
  private long unreviewed;

  public AdaptivePlanner(
      Costs costs, Region region, double margin, double reachAfterShift, Runnable onShift) {
    super(costs, region, margin);
    this.costs = costs;
    this.region = region;
    this.reachAfterShift = reachAfterShift;
    this.onShift = onShift;
    detector = new ShiftDetector(region.size());
    prices = new SparePrices(costs, region);
    swaps = new CopySwaps(region.size(), copies, popularity, savings);
  }

  @Override
  public List<Placed> plan(Report round) {
    reach *= StrictMath.pow(0.5, requests(round) / (REACH_HALF_LIFE * region.size()));
    int planned = (int) Arrays.stream(round.names()).filter(popularity::isPlanned).count();
    if (detector.notices(round.names().length, planned)) {
      IntStream.range(0, region.size()).forEach(copies::empty);
      popularity.forget();
      reach = reachAfterShift;
      onShift.run();
    }
    return super.plan(round);
  }

  @Override
  public Float reach() {
    return (float) reach;
  }

  @Override
  void moveCopies(Report round, List<NameStats> candidates) {
    prices.startRound(requests(round));
    List<NameStats> unplanned = new ArrayList<>();
    for (int i = 0; i < round.names().length; i++) {
      if (candidates.get(i).holders.length == 0) {
        unplanned.add(candidates.get(i));
        prices.onUnplanned(round.names()[i], round.counts()[i]);
      }
    }
    for (int place = 0; place < region.size(); place++) {
      int capacity = costs.setup().capacity(region.router(place));
      if (capacity > 0) {
        candidates.addAll(copies.reserve(place, prices.at(place, capacity, savings.demand(place))));
      }
    }
    unreviewed += requests(round);
    swaps.review(unreviewed / REQUESTS_A_REVIEW);
    unreviewed %= REQUESTS_A_REVIEW;
    super.moveCopies(round, candidates);
    for (NameStats stats : unplanned) {
      if (stats.holders.length > 0) {
        prices.onNewlyPlanned(stats.name);
      }
    }
  }
}
