/**
 * Results and studies as tables, for the terminal and for files. May use format, result, stats,
 * storage and study.
 */
package org.troupe.monitoring.internal.report.text;
