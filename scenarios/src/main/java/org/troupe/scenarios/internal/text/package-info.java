/**
 * Users' text files, however they were saved: lines, cells and numbers. Uses no other package of
 * Troupe.
 */
package org.troupe.scenarios.internal.text;
