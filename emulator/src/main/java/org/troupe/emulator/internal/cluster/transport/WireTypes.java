package org.troupe.emulator.internal.cluster.transport;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.troupe.api.Scheme;
import org.troupe.emulator.internal.cluster.protocol.ClusterMessage;

/** Finds the records, enums and arrays that messages can hold. No other class is ever read. */
final class WireTypes {
  private final Set<Class<?>> seen = new HashSet<>();

  private WireTypes() {}

  /** Sorted by name, so that JVMs with the same code number them alike. */
  static List<Class<?>> of(Iterable<Scheme> schemes) {
    WireTypes types = new WireTypes();
    types.visit(ClusterMessage.class);
    for (Scheme scheme : schemes) {
      types.visitNested(scheme.getClass());
      scheme.wireTypes().forEach(types::visit);
    }
    return types.seen.stream()
        .filter(type -> type.isRecord() || type.isEnum() || type.isArray())
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private void visitNested(Class<?> outer) {
    for (Class<?> nested : outer.getDeclaredClasses()) {
      visit(nested);
      visitNested(nested);
    }
  }

  private void visit(Type type) {
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType());
      List.of(generic.getActualTypeArguments()).forEach(this::visit);
    } else if (type instanceof WildcardType wildcard) {
      List.of(wildcard.getUpperBounds()).forEach(this::visit);
    } else if (type instanceof GenericArrayType array) {
      visit(array.getGenericComponentType());
    } else if (type instanceof Class<?> plain && seen.add(plain)) {
      visitParts(plain);
    }
  }

  private void visitParts(Class<?> type) {
    if (type.isArray()) {
      visit(type.getComponentType());
    } else if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        visit(component.getType());
        visit(component.getGenericType());
      }
    } else if (type.isSealed() && !type.isEnum()) {
      List.of(type.getPermittedSubclasses()).forEach(this::visit);
    }
  }
}
