package org.troupe.actors.internal.ndn;

/** What decides which Data answers an Interest, and so which Interests share a PIT entry. */
public record InterestKey(NdnName name, boolean canBePrefix, boolean mustBeFresh) {
  /** The name without an implicit digest. */
  public NdnName dataName() {
    return name.endsWithDigest() ? name.prefix(name.size() - 1) : name;
  }

  /** Whether Data has the right name. Its freshness is for a store to judge. */
  public boolean matches(NdnData data) {
    if (name.endsWithDigest()) {
      return dataName().equals(data.name()) && name.equals(data.fullName());
    }
    return canBePrefix ? name.isPrefixOf(data.name()) : name.equals(data.name());
  }
}
