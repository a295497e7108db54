package org.troupe.strategies.internal.scheme.cpepc;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayDeque;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.troupe.strategies.internal.scheme.pepc.RedAdmission;

/**
 * What a leader believes its members to hold. A name counts as held from the moment its Store is
 * sent, so of two offers in flight only one is admitted.
 *
 * <p>The leader numbers its orders to each member, and its replies repeat the latest number. A
 * member sends back the last number it has seen, with a checksum of its store. Links keep order, so
 * the orders after that number are still in flight, and any other difference means a loss. The
 * numbers may wrap round, so they are compared by their difference.
 */
final class CacheDirectory {
  private record Order(int serial, int name) {}

  /** Hears of each name that enters or leaves a member's list. */
  interface Listener {
    void onChange(int member, int name, boolean added);
  }

  /** One member, as the leader knows it. */
  static final class Member {
    final int router;
    final int capacity;
    final RedAdmission admission;
    private final IntOpenHashSet names = new IntOpenHashSet();
    private final ArrayDeque<Order> inFlight = new ArrayDeque<>(2);
    private int checksum;
    private int serial;
    private int lastRecount;
    private boolean recounting;

    private Member(int router, int capacity, RedAdmission admission) {
      this.router = router;
      this.capacity = capacity;
      this.admission = admission;
    }

    /** A Store is counted before its Evicted is back, but a full store is no more than full. */
    int occupancy() {
      return Math.min(names.size(), capacity);
    }

    int[] names() {
      return names.toIntArray();
    }

    int serial() {
      return serial;
    }

    /** Whether a checksum shows a loss that no Recount in flight will repair. */
    boolean needsRecount(int seen, int reported) {
      confirm(seen);
      recounting &= seen - lastRecount < 0;
      int expected = checksum;
      if (!inFlight.isEmpty()) {
        for (Order order : inFlight) {
          expected -= hash(order.name());
        }
      }
      return expected != reported && !recounting;
    }

    /** Notes a Recount, and returns its number. */
    int orderRecount() {
      recounting = true;
      lastRecount = ++serial;
      return serial;
    }

    private void confirm(int seen) {
      while (!inFlight.isEmpty() && inFlight.getFirst().serial() - seen <= 0) {
        inFlight.removeFirst();
      }
    }
  }

  private final Int2ObjectOpenHashMap<Member> members = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<Member> holders = new Int2ObjectOpenHashMap<>();

  /** More than there are holders only after faults, when members have stored on their own. */
  private int copies;

  private Listener listener = (member, name, added) -> {};

  CacheDirectory(CpepcDeployment deployment, int community) {
    for (int router : deployment.members(community)) {
      members.put(
          router,
          new Member(router, deployment.capacities()[router], new RedAdmission(deployment.pepc())));
    }
  }

  void setListener(Listener listener) {
    this.listener = listener;
  }

  /** A name's term in a checksum. */
  static int hash(int name) {
    return HashCommon.murmurHash3(name + 1);
  }

  Member member(int router) {
    return members.get(router);
  }

  Collection<Member> members() {
    return members.values();
  }

  @Nullable Member holder(int name) {
    return holders.get(name);
  }

  /** Notes a Store, and returns its number. */
  int orderStore(Member member, int name) {
    add(member, name);
    member.inFlight.add(new Order(++member.serial, name));
    return member.serial;
  }

  /** Takes an inventory, which the orders after {@code seen} have yet to change. */
  void replace(Member member, int[] names, int seen) {
    for (int name : member.names()) {
      remove(member, name);
    }
    for (int name : names) {
      add(member, name);
    }
    member.confirm(seen);
    member.inFlight.forEach(order -> add(member, order.name()));
  }

  void forget(Member member) {
    replace(member, new int[0], member.serial);
  }

  void remove(Member member, int name) {
    if (!member.names.remove(name)) {
      return;
    }
    member.checksum -= hash(name);
    copies--;
    listener.onChange(member.router, name, false);
    if (holders.remove(name, member) && copies > holders.size()) {
      members().stream()
          .filter(other -> other.names.contains(name))
          .findFirst()
          .ifPresent(other -> holders.put(name, other));
    }
  }

  private void add(Member member, int name) {
    if (member.names.add(name)) {
      member.checksum += hash(name);
      copies++;
      listener.onChange(member.router, name, true);
      holders.putIfAbsent(name, member);
    }
  }
}
