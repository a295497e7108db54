package org.troupe.scenarios.internal.cache;

/**
 * The deployment of a built-in bound whose routers read each other's stores. Its run must be on one
 * thread under the virtual clock, where all stores are at the same instant.
 */
public interface SeesEveryStore {}
