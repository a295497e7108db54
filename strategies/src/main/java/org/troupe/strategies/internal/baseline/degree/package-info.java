/**
 * Baselines that decide by a router's degree, one file each. May use baseline.classic, graph and
 * the plug-in API.
 */
package org.troupe.strategies.internal.baseline.degree;
