/** Publications that several schemes and policies cite. May use the plug-in API. */
package org.troupe.strategies.internal.citation;
