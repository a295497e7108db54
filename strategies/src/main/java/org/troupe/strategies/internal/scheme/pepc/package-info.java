/**
 * PePC, with the popularity table and admission test that CPePC shares. May use popularity and the
 * plug-in API.
 */
package org.troupe.strategies.internal.scheme.pepc;
