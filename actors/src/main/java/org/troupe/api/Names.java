package org.troupe.api;

/** Static facts of the names, which are the numbers from 0 up to {@link #count}. */
public interface Names {
  /** How many there are. */
  int count();

  /** The node that serves a name; with replicas, the first of those that do. */
  int source(int name);

  /** The one of a name's sources that the routes from a router lead to, without faults. */
  default int nearestSource(int name, int router) {
    return source(name);
  }

  /** The object's size. */
  int bytes(int name);

  /** Whether a stored copy answers only for a time, which starts anew in each store it enters. */
  default boolean expires(int name) {
    return false;
  }

  /** The name as users write it. */
  String label(int name);

  /** The label's last component if it is a number, else a stable hash; never negative. */
  long number(int name);
}
