package org.troupe.monitoring.internal.storage;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.troupe.monitoring.internal.result.ResultJson;
import org.troupe.monitoring.internal.storage.Manifest.Input;

/** Reads {@code manifest.json}, and tells whether two manifests describe the same runs. */
final class ManifestFile {
  static final String NAME = "manifest.json";

  /** All that every format has in common. */
  record Stamp(int format) {}

  private ManifestFile() {}

  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    String json = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      int format = ResultJson.read(json, Stamp.class).format();
      if (format > Manifest.FORMAT) {
        String reason = "has format %s, from a newer Troupe; this one reads up to format %s";
        throw new RefusedFolderException(folder, reason.formatted(format, Manifest.FORMAT));
      }
      if (format < 1) {
        throw new RefusedFolderException(file, "is not the manifest of a Troupe result folder");
      }
      return ResultJson.read(json, Manifest.class);
    } catch (ValueInstantiationException e) {
      throw new RefusedFolderException(file, "is damaged: a key is missing");
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new RefusedFolderException(file, "is damaged" + line + ": " + e.getOriginalMessage());
    }
  }

  /** Why the runs of one could not stand among those of the other. */
  static Optional<String> difference(Manifest held, Manifest wanted) {
    if (!held.kind().equals(wanted.kind())) {
      return Optional.of("it was made by `troupe " + held.kind() + "`");
    }
    if (!held.version().equals(wanted.version())) {
      return Optional.of(
          "it was made by Troupe " + held.version() + ", and this is " + wanted.version());
    }
    if (!held.study().points().equals(wanted.study().points())) {
      return Optional.of("its grid differs");
    }
    if (!held.seeds().equals(wanted.seeds())
        || !Objects.equals(held.precision(), wanted.precision())) {
      return Optional.of("its seed or number of repeats differs");
    }
    if (!held.scenarioSha256().equals(wanted.scenarioSha256())) {
      return Optional.of("its scenario.conf differs from this scenario");
    }
    return Stream.concat(
            notIn(wanted.inputs(), held.inputs()), notIn(held.inputs(), wanted.inputs()))
        .findFirst()
        .map(input -> "its runs did not use the same " + input.key() + " (" + input.path() + ")");
  }

  private static Stream<Input> notIn(List<Input> inputs, List<Input> others) {
    return inputs.stream()
        .filter(input -> others.stream().noneMatch(o -> o.sha256().equals(input.sha256())));
  }
}
