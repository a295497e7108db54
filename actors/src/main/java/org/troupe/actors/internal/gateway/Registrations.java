package org.troupe.actors.internal.gateway;

import java.util.LinkedHashMap;
import java.util.Map;
import org.troupe.actors.internal.ndn.MalformedPacketException;
import org.troupe.actors.internal.ndn.NdnData;
import org.troupe.actors.internal.ndn.NdnName;
import org.troupe.actors.internal.ndn.RibCommand;
import org.troupe.actors.internal.packet.ToGateway;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.scenarios.internal.common.Nanos;

/** The prefixes that one connection has registered, and the answers to its commands. */
final class Registrations {
  private final Connection connection;
  private final Map<NdnName, Long> expiries = new LinkedHashMap<>();
  private long nextExpiry = Nanos.NEVER;

  Registrations(Connection connection) {
    this.connection = connection;
  }

  /** Carries a command out, and returns the answer. The status codes are NFD's. */
  NdnData execute(NdnName name) {
    RibCommand command;
    try {
      command = RibCommand.decode(name);
    } catch (MalformedPacketException e) {
      return refuse(name, 400, String.valueOf(e.getMessage()));
    }
    int most = connection.plan().spec().prefixes();
    if (command == null) {
      return refuse(name, 501, "the only commands are rib/register and rib/unregister");
    } else if (command.faceId() != 0 && command.faceId() != connection.number()) {
      return refuse(name, 410, "a connection can change only its own routes");
    } else if (command.prefix().size() > RibCommand.LONGEST_PREFIX) {
      return refuse(name, 414, "a prefix may have " + RibCommand.LONGEST_PREFIX + " components");
    } else if (!command.register()) {
      withdraw(command.prefix());
    } else if (expiries.size() >= most && !expiries.containsKey(command.prefix())) {
      return refuse(name, 403, "a connection may register " + most + " prefixes");
    } else {
      register(command);
    }
    return command.accepted(name, connection.number());
  }

  private NdnData refuse(NdnName command, int status, String cause) {
    connection.log("has a command refused: " + cause);
    return RibCommand.refused(command, status, cause);
  }

  private void register(RibCommand command) {
    long millis = command.expiryMillis();
    boolean lasts = millis == RibCommand.NO_EXPIRY || millis >= Nanos.NEVER / Nanos.MILLISECOND;
    long expiry =
        lasts ? Nanos.NEVER : Nanos.plus(connection.port().now(), millis * Nanos.MILLISECOND);
    nextExpiry = Math.min(nextExpiry, expiry);
    connection.tellGateway(
        new ToGateway.Register(
            command.prefix(), connection.slot(), connection.number(), command.cost()));
    if (expiries.put(command.prefix(), expiry) == null) {
      connection.changeLevel(Count.GATEWAY_PREFIXES, 1);
      connection.log("registers " + command.prefix());
    }
  }

  private void withdraw(NdnName prefix) {
    if (expiries.remove(prefix) != null) {
      connection.tellGateway(new ToGateway.Unregister(prefix, connection.number()));
      connection.changeLevel(Count.GATEWAY_PREFIXES, -1);
      connection.log("withdraws " + prefix);
    }
  }

  /** No route expires before this. */
  long nextExpiry() {
    return nextExpiry;
  }

  void withdrawExpiredBy(long time) {
    if (time < nextExpiry) {
      return;
    }
    nextExpiry = Nanos.NEVER;
    new LinkedHashMap<>(expiries)
        .forEach(
            (prefix, expiry) -> {
              if (expiry <= time) {
                withdraw(prefix);
              } else {
                nextExpiry = Math.min(nextExpiry, expiry);
              }
            });
  }
}
