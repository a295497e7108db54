/** Publications that several schemes and policies cite. Uses no other package of Troupe. */
package org.troupe.strategies.internal.citation;
