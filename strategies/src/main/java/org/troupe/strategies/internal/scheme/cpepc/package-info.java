/**
 * CPePC: communities whose leaders find content and decide what is cached. May use community,
 * popularity, scheme.pepc and the plug-in API.
 */
package org.troupe.strategies.internal.scheme.cpepc;
