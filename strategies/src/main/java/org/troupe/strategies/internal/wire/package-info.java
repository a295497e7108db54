/** What the schemes' headers and messages have in common. May use the plug-in API. */
package org.troupe.strategies.internal.wire;
