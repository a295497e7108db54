/**
 * Summaries of what a community holds: their kinds, how a leader sends them, and how a member reads
 * them. May use the plug-in API.
 */
package org.troupe.strategies.internal.scheme.cpepc.summary;
