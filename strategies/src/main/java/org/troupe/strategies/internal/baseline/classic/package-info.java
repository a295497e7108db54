/**
 * The baselines that Icarus has too, one file each. May use citation, graph, wire and the plug-in
 * API.
 */
package org.troupe.strategies.internal.baseline.classic;
