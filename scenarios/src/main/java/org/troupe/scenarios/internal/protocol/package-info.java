/**
 * The settings that actors follow: forwarding, elections and packet sizes. May use common and
 * config.
 */
package org.troupe.scenarios.internal.protocol;
