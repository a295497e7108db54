package org.troupe.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.troupe.api.About;
import org.troupe.api.Community;
import org.troupe.api.Data;
import org.troupe.api.Deployment;
import org.troupe.api.Feature;
import org.troupe.api.ForwardingStrategy;
import org.troupe.api.ForwardingType;
import org.troupe.api.Grade;
import org.troupe.api.Header;
import org.troupe.api.Host;
import org.troupe.api.Leader;
import org.troupe.api.LeaderLogic;
import org.troupe.api.LedDeployment;
import org.troupe.api.Message;
import org.troupe.api.Pending;
import org.troupe.api.PolicyType;
import org.troupe.api.Router;
import org.troupe.api.Scheme;
import org.troupe.api.Setup;
import org.troupe.api.Strategy;
import org.troupe.emulator.internal.run.Runs;

class ContractTest {
  private record Broken(Deployment deployment) implements Scheme {
    @Override
    public About about() {
      return About.of("broken", "", "", Grade.ORIGINAL);
    }

    @Override
    public Deployment deploy(Setup setup) {
      return deployment;
    }
  }

  private record Hello() implements Message {}

  @TestFactory
  Stream<DynamicTest> everySchemeKeepsIt() {
    return Runs.REGISTRY.schemes().values().stream()
        .map(scheme -> dynamicTest(scheme.about().name(), Contract.of(scheme)::verify));
  }

  @TestFactory
  Stream<DynamicTest> everyPolicyKeepsIt() {
    return Runs.REGISTRY.policies().values().stream()
        .map(
            policy ->
                dynamicTest(
                    policy.about().name(), Contract.of(policy, settingsFor(policy))::verify));
  }

  /** A policy that knows the future can know it for only one store. */
  private static String settingsFor(PolicyType policy) {
    return policy.about().grade() == Grade.BOUND ? "cache.size = 0, nodes.R0.cache.size = 4" : "";
  }

  @TestFactory
  Stream<DynamicTest> everyForwardingStrategyKeepsIt() {
    return Runs.REGISTRY.forwarding().values().stream()
        .map(strategy -> dynamicTest(strategy.about().name(), Contract.of(strategy)::verify));
  }

  @Test
  void findsAForwardingStrategyThatSendsNothing() {
    ForwardingType mute =
        new ForwardingType() {
          @Override
          public About about() {
            return About.of("mute", "", "", Grade.ORIGINAL);
          }

          @Override
          public ForwardingStrategy create(Host router, Setup setup) {
            return interest -> {};
          }
        };
    assertThatThrownBy(Contract.of(mute)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("requests failed", "\"mute\"");
  }

  @Test
  void mnuKeepsItWithAManager() {
    Contract.of(Runs.REGISTRY.schemes().get("mnu"), "strategies.mnu.manager = R0").verify();
  }

  private static void assertBreach(Deployment deployment, String problem) {
    assertThatThrownBy(Contract.of(new Broken(deployment))::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(problem, "strategy = \"broken\"");
  }

  private record Wide(int router, double score) implements Header {}

  private record Listing(List<Integer> names) implements Message {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "copy = upstream",
        "send-content = both-ways",
        "search = summary",
        "exchange = collected"
      })
  void cpepcKeepsItInOtherReadings(String setting) {
    Contract.of(Runs.REGISTRY.schemes().get("cpepc"), "strategies.cpepc." + setting).verify();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fingerprints", "bloom"})
  void cpepcKeepsItWithFilters(String kind) {
    String settings = "strategies.cpepc { search = summary, period = 100ms, summary = %s }";
    Contract.of(Runs.REGISTRY.schemes().get("cpepc"), settings.formatted(kind)).verify();
  }

  @Test
  void aSchemeMayRefuseMobility() {
    Scheme settled =
        new Scheme() {
          @Override
          public About about() {
            return About.of("settled", "", "", Grade.ORIGINAL);
          }

          @Override
          public Deployment deploy(Setup setup) {
            return router -> new Strategy() {};
          }

          @Override
          public Set<Feature> unsupported() {
            return Set.of(Feature.MOBILITY);
          }
        };
    Contract.of(settled).verify();
    assertThatThrownBy(Contract.of(settled, "workload.mobility.every = 1s")::verify)
        .hasMessageContaining("cannot honour workload.mobility.every");
  }

  @Test
  void findsAHeaderThatClaimsTooLittle() {
    assertBreach(
        router ->
            new Strategy() {
              @Override
              public void onData(Data data) {
                data.setHeader(new Wide(router.id(), 1));
              }
            },
        "Wide claims 4 bytes, but its fields hold 12");
  }

  @Test
  void findsAMessageThatClaimsTooLittle() {
    assertBreach(
        router ->
            new Strategy() {
              @Override
              public void afterData(Data data) {
                router.send(0, new Listing(List.of(1, 1, data.name())));
              }
            },
        "Listing claims 8 bytes, but its fields hold 12");
  }

  @Test
  void findsANumberThatIsReadAsARank() {
    assertBreach(
        router ->
            new Strategy() {
              @Override
              public void onData(Data data) {
                if (data.name() < 2 * router.store().capacity()) {
                  router.store().insert(data.name());
                }
              }
            },
        "read a name's number as its popularity");
  }

  @Test
  void findsAnInterestThatIsNeverSentOn() {
    assertBreach(
        router ->
            new Strategy() {
              @Override
              public void onMiss(Pending interest) {
                if (interest.name() != 7) {
                  interest.forward();
                }
              }
            },
        "requests failed");
  }

  @Test
  void findsStateThatRoutersShare() {
    AtomicInteger seenAnywhere = new AtomicInteger();
    assertBreach(
        router ->
            new Strategy() {
              @Override
              public void onData(Data data) {
                if (seenAnywhere.incrementAndGet() % 2 == 0) {
                  router.store().insert(data.name());
                }
              }
            },
        "threads differs");
  }

  @Test
  void findsALeaderThatDoesNotAnswer() {
    assertBreach(
        new LedDeployment() {
          @Override
          public List<Community> communities() {
            return List.of(new Community(List.of(0, 1, 2)));
          }

          @Override
          public LeaderLogic leader(Leader leader) {
            return question -> {};
          }

          @Override
          public Strategy strategy(Router router) {
            return new Strategy() {
              @Override
              public void onMiss(Pending interest) {
                interest.askLeader(new Hello(), answer -> interest.forward(), interest::forward);
              }
            };
          }
        },
        "unanswered");
  }
}
