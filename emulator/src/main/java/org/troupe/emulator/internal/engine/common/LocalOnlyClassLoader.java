package org.troupe.emulator.internal.engine.common;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/**
 * Hides the default settings of Pekko's cluster libraries. An actor system that sees them loads
 * their serializers and starts their extensions, which a run in one JVM should not wait for.
 */
final class LocalOnlyClassLoader extends ClassLoader {
  static final ClassLoader LOADER = new LocalOnlyClassLoader();

  private static final Pattern HIDDEN =
      Pattern.compile(
          "/pekko-(cluster|coordination|distributed-data|remote|stream)[^/]*/reference\\.conf$");

  private LocalOnlyClassLoader() {
    super(LocalOnlyClassLoader.class.getClassLoader());
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (name.equals(JarFile.MANIFEST_NAME)) {
      // Pekko would parse every library's, to compare versions that the build has fixed.
      return Collections.emptyEnumeration();
    }
    List<URL> found = Collections.list(super.getResources(name));
    found.removeIf(url -> HIDDEN.matcher(url.toString()).find());
    return Collections.enumeration(found);
  }
}
