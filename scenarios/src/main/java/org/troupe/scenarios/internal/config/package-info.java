/**
 * HOCON in and out: the table of keys, typed values, and where each was set. May use common and
 * text.
 */
package org.troupe.scenarios.internal.config;
