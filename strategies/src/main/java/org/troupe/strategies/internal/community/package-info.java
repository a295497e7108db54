/**
 * Communities by Louvain's method, and the ranking of their leaders. May use graph, the plug-in API
 * and the run's seed.
 */
package org.troupe.strategies.internal.community;
