/** Means, intervals and verdicts over repeated runs. May use format, result and study. */
package org.troupe.monitoring.internal.stats;
