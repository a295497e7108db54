package org.troupe.scenarios.internal.workload.mobility;

/**
 * A consumer's time at one router.
 *
 * @param number how many hand-overs came before it
 * @param node the far end of the access link that it uses there
 * @param from when the gap before it ends
 * @param until when the consumer leaves
 */
public record Stay(int consumer, long number, int node, long from, long until) {}
