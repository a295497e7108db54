package org.troupe.api;

/** A forwarding strategy. Found by {@link java.util.ServiceLoader}, like a {@link Scheme}. */
public interface ForwardingType {
  /** Its name, provenance and parameters. */
  About about();

  /** Makes one router's strategy: at the start, and again when the router returns from a crash. */
  ForwardingStrategy create(Host router, Setup setup);
}
