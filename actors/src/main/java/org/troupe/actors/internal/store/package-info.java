/**
 * The content store, which holds names within a capacity under any policy. May use runtime and the
 * modules below.
 */
package org.troupe.actors.internal.store;
