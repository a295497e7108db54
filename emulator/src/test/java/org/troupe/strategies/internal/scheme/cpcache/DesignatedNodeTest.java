package org.troupe.strategies.internal.scheme.cpcache;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.troupe.api.Community;
import org.troupe.api.Leader;
import org.troupe.api.NetworkMap;
import org.troupe.strategies.internal.graph.HopTree;
import org.troupe.strategies.internal.scheme.Setups;

class DesignatedNodeTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1"})
  void theVerdictComesWithTheLastShareOrAtTheTimeOut(int shares, int partial) {
    List<Object> sent = new ArrayList<>();
    Leader leader =
        (Leader)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Leader.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "now" -> (Object) 0L;
                      case "community" -> (Object) 0;
                      default -> sent.addAll(List.of(arguments));
                    });
    Designation two = new Designation(Setups.of("topology.routers = 40").map(), 3);
    DesignatedNode node =
        new DesignatedNode(leader, new CpcacheDeployment(two, 0, 0.5, true, true, 0, 1));
    CpcacheMessage.Verdict verdict = new CpcacheMessage.Verdict(7, 0, true);

    node.onMessage(0, new CpcacheMessage.Ask(7, 0));
    long ticket = ((CpcacheMessage.Query) sent.get(1)).ticket();
    Runnable timeOut = (Runnable) sent.get(sent.size() - 1);
    for (int peer = 1; peer <= shares; peer++) {
      assertThat(sent).doesNotContain(verdict);
      node.onPeerMessage(peer, new CpcacheMessage.Share(ticket, 10));
    }
    timeOut.run();

    assertThat(sent).containsOnlyOnce(verdict);
    assertThat(sent).filteredOn("partial_verdicts"::equals).hasSize(partial);
  }

  @Test
  void aRouterBelongsToTheNearestDesignatedNode() {
    NetworkMap map = Setups.of("topology.routers = 40").map();
    List<Community> regions = new Designation(map, 3).communities();
    HopTree first = new HopTree(map, regions.get(0).members().get(0));
    HopTree second = new HopTree(map, regions.get(1).members().get(0));

    assertThat(regions).hasSize(2);
    assertThat(regions.get(0).members())
        .allMatch(router -> first.hops(router) <= second.hops(router));
    assertThat(regions.get(1).members())
        .allMatch(router -> second.hops(router) < first.hops(router));
  }

  @Test
  void countsGoOnPastTheLargestInt() {
    List<Object> sent = new ArrayList<>();
    Leader leader =
        (Leader)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Leader.class},
                (proxy, method, arguments) -> sent.add(arguments[1]));
    Designation alone = new Designation(Setups.of("topology.routers = 10").map(), 1);
    DesignatedNode node =
        new DesignatedNode(leader, new CpcacheDeployment(alone, 0x1p31, 0.5, true, true, 0, 1));
    node.restore(new CpcacheMessage.Table(0, new int[] {7}, new long[] {Integer.MAX_VALUE}));

    node.onMessage(0, new CpcacheMessage.Count(7));
    node.onMessage(0, new CpcacheMessage.Ask(7, 0));
    node.onPeerMessage(1, new CpcacheMessage.Query(5, 7));

    assertThat(sent)
        .contains(new CpcacheMessage.Verdict(7, 0, true), new CpcacheMessage.Share(5, 1L << 31));
  }
}
