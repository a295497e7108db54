/**
 * Result folders on disk, safe against kills and second writers. May use format, result, stats and
 * study.
 */
package org.troupe.monitoring.internal.storage;
