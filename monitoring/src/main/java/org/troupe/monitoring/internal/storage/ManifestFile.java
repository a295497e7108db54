package org.troupe.monitoring.internal.storage;

import com.fasterxml.jackson.core.JacksonException;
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
import org.troupe.monitoring.internal.study.Study;

/** Reads {@code manifest.json}, and tells whether two manifests describe the same runs. */
final class ManifestFile {
  static final String NAME = "manifest.json";

  /** All that every format has in common. */
  record Stamp(int format) {}

  private ManifestFile() {}

  static Manifest read(Path folder) throws IOException, RefusedFolderException {
    Path file = folder.resolve(NAME);
    String json = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      int format = ResultJson.read(json, Stamp.class).format();
      if (format > Manifest.FORMAT) {
        throw new RefusedFolderException(
            folder,
            "has format "
                + format
                + ", from a newer Troupe; this one reads up to format "
                + Manifest.FORMAT);
      }
      if (format < 1) {
        throw new RefusedFolderException(file, "is not the manifest of a Troupe result folder");
      }
      return whole(file, ResultJson.read(json, Manifest.class));
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new RefusedFolderException(file, "is damaged" + line + ": " + e.getOriginalMessage());
    }
  }

  /** JSON that lacks a key reads as null, which would otherwise fail far from here. */
  private static Manifest whole(Path file, Manifest manifest) throws RefusedFolderException {
    Study study = manifest.study();
    boolean complete =
        study != null
            && Stream.of(
                    manifest.version(),
                    manifest.kind(),
                    manifest.command(),
                    manifest.scenarioSha256(),
                    manifest.inputs(),
                    manifest.seeds(),
                    manifest.schemes(),
                    manifest.notes(),
                    study.title(),
                    study.about(),
                    study.warnings(),
                    study.assumptions(),
                    study.dimensions(),
                    study.figures(),
                    study.claims())
                .allMatch(Objects::nonNull);
    if (!complete) {
      throw new RefusedFolderException(file, "is damaged: a key is missing");
    }
    return manifest;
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
    if (!held.seeds().equals(wanted.seeds())) {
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
