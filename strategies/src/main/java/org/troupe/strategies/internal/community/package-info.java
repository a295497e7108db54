/**
 * Communities by Louvain's method, and the ranking of their leaders. May use graph and the plug-in
 * API.
 */
package org.troupe.strategies.internal.community;
