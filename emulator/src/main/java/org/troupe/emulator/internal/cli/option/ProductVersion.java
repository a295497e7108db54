package org.troupe.emulator.internal.cli.option;

import picocli.CommandLine.IVersionProvider;

/** The product's version, and for {@code --version} the Java that runs it. */
public final class ProductVersion implements IVersionProvider {
  public static String get() {
    String version = ProductVersion.class.getPackage().getImplementationVersion();
    return version == null ? "unreleased" : version;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"troupe " + get(), "Java " + Runtime.version()};
  }
}
