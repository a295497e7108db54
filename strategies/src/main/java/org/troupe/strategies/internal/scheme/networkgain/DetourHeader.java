package org.troupe.strategies.internal.scheme.networkgain;

import org.troupe.api.Header;

/** Marks an Interest that has already missed at one holder. */
enum DetourHeader implements Header {
  TAKEN;

  @Override
  public int bytes() {
    return 1;
  }
}
