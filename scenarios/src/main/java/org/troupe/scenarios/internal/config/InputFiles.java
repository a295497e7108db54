package org.troupe.scenarios.internal.config;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.troupe.scenarios.internal.text.TextFiles;

/** The files that one key names, as absolute paths. */
public record InputFiles(String key, Shape shape, List<Entry> entries) {
  private static final Pattern NO_INPUT = Pattern.compile("(?i)\\..*|(readme|licen[sc]e)(\\..*)?");

  /** How they were written. A folder or a pattern stands for a list. */
  public enum Shape {
    ONE,
    LIST,
    BLOCK
  }

  /** A file with its name in the block, or its place in the list. */
  public record Entry(String name, Path file) {}

  /** Finds the one file of a key that takes no more. */
  public static InputFiles one(Value value, Path beside) {
    return new InputFiles(
        value.path(), Shape.ONE, List.of(new Entry("", file(value, value.text(), beside))));
  }

  /** Finds a file, a list or block of files, a folder's files, or those that fit a pattern. */
  public static InputFiles any(Value value, Path beside) {
    if (value.raw() instanceof ConfigObject block) {
      List<Entry> entries = new ArrayList<>();
      for (String name : new TreeSet<>(block.keySet())) {
        Value inner =
            new Value(
                value.path() + "." + HoconWriter.key(name),
                Objects.requireNonNull(block.get(name)));
        entries.add(new Entry(name, file(inner, inner.text(), beside)));
      }
      return of(value, Shape.BLOCK, entries);
    } else if (!value.isList() && matches(value, value.text(), beside).isEmpty()) {
      return one(value, beside);
    }
    List<Entry> entries = new ArrayList<>();
    for (String name : value.texts()) {
      List<Path> matches = matches(value, name, beside);
      for (Path file : matches.isEmpty() ? List.of(file(value, name, beside)) : matches) {
        entries.add(new Entry(Integer.toString(entries.size()), file));
      }
    }
    return of(value, Shape.LIST, entries);
  }

  private static InputFiles of(Value value, Shape shape, List<Entry> entries) {
    if (entries.isEmpty()) {
      throw value.expected("at least one file");
    }
    return new InputFiles(value.path(), shape, List.copyOf(entries));
  }

  private static Path file(Value value, String name, Path beside) {
    return DataFolders.find(name, beside, value.origin() + ": " + value.path());
  }

  /** The files of a folder, or of a pattern in a last name, sorted; none if it names a file. */
  private static List<Path> matches(Value value, String name, Path beside) {
    String where = value.origin() + ": " + value.path();
    List<Path> places = DataFolders.places(name, beside, where);
    // An empty name is a slip, and does not mean the working directory's files.
    if (name.isBlank()
        || places.stream().anyMatch(place -> Files.exists(place) && !Files.isDirectory(place))) {
      return List.of();
    }
    for (Path place : places) {
      String last = String.valueOf(place.getFileName());
      Path folder =
          Files.isDirectory(place)
              ? place
              : last.matches(".*[*?\\[{].*") ? place.getParent() : null;
      List<Path> files =
          folder == null || !Files.isDirectory(folder)
              ? List.of()
              : filesIn(folder, folder.equals(place) ? "*" : last, value);
      if (!files.isEmpty()) {
        return files;
      }
    }
    return List.of();
  }

  private static List<Path> filesIn(Path folder, String pattern, Value value) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, pattern)) {
      found.forEach(files::add);
    } catch (PatternSyntaxException e) {
      throw value.error("not a pattern of file names: " + e.getDescription());
    } catch (IOException e) {
      throw TextFiles.unreadable(folder, e);
    }
    return files.stream()
        .filter(file -> !NO_INPUT.matcher(String.valueOf(file.getFileName())).matches())
        .filter(file -> !Files.isDirectory(file))
        .sorted(Comparator.comparing(Path::toString))
        .toList();
  }

  /** Each file under a name of its own, such as {@code workload.trace[0]}. */
  public Map<String, Path> byName() {
    Map<String, Path> files = new LinkedHashMap<>();
    entries.forEach(entry -> files.put(nameOf(key, shape, entry.name()), entry.file()));
    return files;
  }

  private static String nameOf(String key, Shape shape, String entry) {
    return shape == Shape.ONE ? key : key + "[" + entry + "]";
  }

  /** In place of a {@link #value}, whose files need not be here, copies named {@link #byName}. */
  public static InputFiles copies(Value value, Map<String, Path> copies) {
    Shape shape = value.isList() ? Shape.LIST : Shape.ONE;
    Stream<String> names = Stream.of("");
    if (value.raw() instanceof ConfigObject block) {
      shape = Shape.BLOCK;
      names = block.keySet().stream().sorted();
    } else if (value.isList()) {
      names = IntStream.range(0, value.texts().size()).mapToObj(Integer::toString);
    }
    List<Entry> entries = new ArrayList<>();
    for (String name : names.toList()) {
      entries.add(
          new Entry(name, Objects.requireNonNull(copies.get(nameOf(value.path(), shape, name)))));
    }
    return of(value, shape, entries);
  }

  /** The key's value, with the paths spelt out. */
  public ConfigValue value() {
    Map<String, String> paths = new LinkedHashMap<>();
    entries.forEach(entry -> paths.put(entry.name(), entry.file().toString()));
    return switch (shape) {
      case ONE -> ConfigValueFactory.fromAnyRef(entries.get(0).file().toString());
      case LIST -> ConfigValueFactory.fromIterable(paths.values());
      case BLOCK -> ConfigValueFactory.fromMap(paths);
    };
  }
}
