package org.troupe.strategies.internal.scheme.cpcache;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.troupe.api.Leader;
import org.troupe.strategies.internal.scheme.Setups;

class DesignatedNodeTest {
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
