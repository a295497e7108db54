package org.troupe.strategies.internal.scheme.cpepc;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.troupe.api.Message;
import org.troupe.api.Router;
import org.troupe.strategies.internal.popularity.CappedCounts;

/**
 * With summaries a leader sees no Search, so a member counts its own and reports them just before
 * each period ends. The report is a question, which is how the member notices a dead leader.
 */
final class SearchReports {
  /** However long a period is, a member that searches hears from its leader this often. */
  private static final long LONGEST_SILENCE = 10_000_000_000L;

  private final Router router;
  private final long period;
  private final long lead;
  private final BiFunction<int[], int[], Message> report;
  private final Consumer<Message> onReceipt;
  private final Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
  private boolean scheduled;

  /** {@code report} makes the message from names and their counts. */
  SearchReports(
      Router router,
      CpepcDeployment deployment,
      BiFunction<int[], int[], Message> report,
      Consumer<Message> onReceipt) {
    this.router = router;
    this.report = report;
    this.onReceipt = onReceipt;
    period = deployment.pepc().period();
    lead = Math.min(deployment.tableWait(), period / 2);
  }

  void count(int name) {
    CappedCounts.add(counts, name, 1);
    schedule();
  }

  /** Has the next report sent, even if it has no counts. */
  void schedule() {
    if (!scheduled) {
      scheduled = true;
      router.after(Math.min(LONGEST_SILENCE, period - (router.now() + lead) % period), this::send);
    }
  }

  private void send() {
    Message question = report.apply(counts.keySet().toIntArray(), counts.values().toIntArray());
    counts.clear();
    scheduled = false;
    router.askLeader(question, onReceipt, () -> {});
  }
}
