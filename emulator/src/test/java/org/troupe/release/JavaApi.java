package org.troupe.release;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public Java API, as a line for each thing that compiled code can rely on. */
final class JavaApi {
  /** Marks a line that binds the user: a method that every implementation must have. */
  static final String REQUIRES = " requires ";

  private static final Pattern PUBLIC_CLASS =
      Pattern.compile(".*/org/troupe/(api/|testkit/|scenarios/)?[\\w$]+(?<!Test)\\.class");

  private JavaApi() {}

  static Set<String> lines() {
    Set<String> lines = new TreeSet<>();
    new ClassFileImporter()
            .withImportOption(location -> location.matches(PUBLIC_CLASS))
            .importPackages("org.troupe")
            .stream()
            .filter(type -> Modifier.isPublic(type.reflect().getModifiers()))
            .forEach(type -> lines.addAll(lines(type.getName(), type.reflect())));
    return lines;
  }

  static List<String> lines(String name, Class<?> type) {
    return Stream.of(
            traits(type),
            Stream.of(type.getConstructors()).map(each -> " has new" + parameters(each)),
            Stream.of(type.getFields()).map(JavaApi::field),
            Stream.of(type.getMethods()).flatMap(JavaApi::method))
        .flatMap(lines -> lines)
        .map(line -> (name + line).replaceAll("\\b(java\\.lang|java\\.util)\\.(?=[A-Z])", ""))
        .toList();
  }

  /** Released lines that are gone, and methods that a released type newly requires. */
  static List<String> breaks(Collection<String> released, Collection<String> today) {
    Set<String> types = released.stream().map(JavaApi::type).collect(Collectors.toSet());
    return Stream.concat(
            released.stream().filter(line -> !line.contains(REQUIRES) && !today.contains(line)),
            today.stream()
                .filter(line -> line.contains(REQUIRES) && types.contains(type(line)))
                .filter(line -> !released.contains(line)))
        .toList();
  }

  private static String type(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static Stream<String> traits(Class<?> type) {
    Stream.Builder<String> traits = Stream.builder();
    traits.add(type.isInterface() ? " is an interface" : " is a class");
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      traits.add(" is open");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> traits.add(" extends " + parent.getTypeName()));
    return traits.build();
  }

  // A constant's value is compiled into its users.
  private static String field(Field field) {
    String line = " has " + field.getGenericType().getTypeName() + " " + field.getName();
    try {
      boolean constant = Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
      return constant ? line + " = " + field.get(null) : line;
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static Stream<String> method(Method method) {
    if (method.isSynthetic() || !method.getDeclaringClass().getName().startsWith("org.troupe")) {
      return Modifier.isAbstract(method.getModifiers())
          ? Stream.of(REQUIRES + method.getName() + parameters(method))
          : Stream.of();
    }
    String call = method.getName() + parameters(method);
    String kind = Modifier.isStatic(method.getModifiers()) ? " has static " : " has ";
    String has = kind + method.getGenericReturnType().getTypeName() + " " + call;
    return Modifier.isAbstract(method.getModifiers())
        ? Stream.of(has, REQUIRES + call)
        : Stream.of(has);
  }

  private static String parameters(Executable executable) {
    return Stream.of(executable.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"));
  }
}
