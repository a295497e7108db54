/**
 * Users' files, however they were packed and saved: bytes, lines, cells and numbers. Uses no other
 * package of Troupe.
 */
package org.troupe.scenarios.internal.text;
