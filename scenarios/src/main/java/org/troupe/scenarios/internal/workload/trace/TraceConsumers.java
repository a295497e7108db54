package org.troupe.scenarios.internal.workload.trace;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.troupe.scenarios.BadInputException;
import org.troupe.scenarios.internal.common.RandomStreams;
import org.troupe.scenarios.internal.common.Seeds;
import org.troupe.scenarios.internal.topology.model.Network;
import org.troupe.scenarios.internal.workload.trace.io.TraceFile;

/** Which consumer makes the requests of each of a trace's users. */
final class TraceConsumers {
  private final Network network;
  private final long seed;
  private final int only;
  private final int[] ofUser;
  private final List<String> notes = new ArrayList<>();

  TraceConsumers(TraceSurvey survey, ReplaySpec spec, Network network, long seed) {
    this.network = network;
    this.seed = seed;
    only = spec.consumer() == null ? Network.NONE : named(spec.consumer());
    if (spec.consumer() != null && only == Network.NONE) {
      throw new BadInputException("workload.consumer: " + unknown(spec.consumer()));
    }
    Labels users = survey.users();
    ofUser = new int[users.size()];
    Optional<String> known =
        IntStream.range(0, users.size())
            .mapToObj(users::get)
            .filter(id -> network.find(id) != Network.NONE)
            .findFirst();
    if (users.size() == 0) {
      if (only == Network.NONE && network.consumers() > 1) {
        notes.add("no consumers are read, so each request's is drawn at random");
      }
    } else if (spec.ownUsers().orElse(known.isEmpty())) {
      deal();
      String who = survey.files().stream().anyMatch(TraceFile::namesUsers) ? "users" : "files";
      notes.add(
          "each of the trace's %s (%s) stays with one consumer, drawn from the seed%s"
              .formatted(
                  who, users.size(), known.isEmpty() ? ", as the map has none of their ids" : ""));
    } else {
      Arrays.setAll(ofUser, user -> require(users.get(user), known, survey));
    }
  }

  private int require(String id, Optional<String> known, TraceSurvey survey) {
    int consumer = named(id);
    if (consumer == Network.NONE) {
      throw survey.errorAtUser(
          id,
          unknown(id)
              + known
                  .filter(other -> !other.equals(id))
                  .map(other -> ", and " + quote(other) + " is on the map")
                  .orElse("")
              + ". If the ids are the trace's own users, set workload.own-users = true");
    }
    return consumer;
  }

  /** Deals the users out in shuffled rounds, so that two share a consumer only if they must. */
  private void deal() {
    UniformRandomProvider random = RandomStreams.stream(Seeds.derive(seed, "trace users", 0));
    int[] round = IntStream.range(0, network.consumers()).toArray();
    for (int user = 0; user < ofUser.length; user++) {
      if (user % round.length == 0) {
        ArraySampler.shuffle(random, round);
      }
      ofUser[user] = network.routers() + round[user % round.length];
    }
  }

  /** Gives the consumer of each request of one pass, by its user. */
  IntUnaryOperator forOnePass() {
    if (only != Network.NONE) {
      return user -> only;
    } else if (ofUser.length > 0) {
      return user -> ofUser[user];
    }
    UniformRandomProvider random =
        RandomSource.SPLIT_MIX_64.create(Seeds.derive(seed, "trace consumers", 0));
    return user -> network.routers() + random.nextInt(network.consumers());
  }

  List<String> notes() {
    return notes;
  }

  /** A consumer by its own id, or by that of a router which has no other consumer. */
  private int named(String id) {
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
}
