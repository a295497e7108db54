/**
 * Lists and heaps over a store's slots and past names, from which policies are built. Uses no other
 * package of Troupe.
 */
package org.troupe.strategies.internal.eviction.slots;
