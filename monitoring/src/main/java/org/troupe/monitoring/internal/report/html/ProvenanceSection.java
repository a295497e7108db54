package org.troupe.monitoring.internal.report.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.troupe.monitoring.internal.format.ShellCommand;
import org.troupe.monitoring.internal.format.TextTable;
import org.troupe.monitoring.internal.storage.Manifest;
import org.troupe.monitoring.internal.storage.ResultFolder;

/** The end of every report: what was run, with what, and how to run it again. */
final class ProvenanceSection {
  private ProvenanceSection() {}

  static void append(HtmlPage html, ResultFolder folder) throws IOException {
    Manifest manifest = folder.manifest();
    html.heading("Schemes");
    html.table(
        new TextTable(
            List.of("Name", "Kind", "Grade", "Source"),
            manifest.schemes().stream()
                .map(s -> List.of(s.name(), s.kind(), s.grade(), s.citation()))
                .toList()));
    html.paragraph(
        "Grades: primary follows the authors' own text or code; secondary follows another party's;"
            + " a reconstruction guesses the formula, so its numbers say nothing firm about the"
            + " published scheme; original is not from a paper; a bound is no real scheme, but a"
            + " limit that uses knowledge which no router has.");
    html.heading("Making it again");
    html.paragraph("Made by Troupe " + manifest.version() + ". From this report's folder:");
    html.code(ShellCommand.of(manifest.command()));
    if (!manifest.study().dimensions().isEmpty()) {
      html.paragraph(
          "Any row of runs.csv runs alone with its keys and seed, and gives the same digest:");
      List<String> first = manifest.study().points().get(0).assignments(manifest.seeds().get(0));
      html.code(manifest.runAlone(Path.of(""), first));
    }
    if (!manifest.inputs().isEmpty()) {
      html.table(
          new TextTable(
              List.of("Input", "File", "SHA-256"),
              manifest.inputs().stream()
                  .map(i -> List.of(i.key(), i.path(), i.sha256()))
                  .toList()));
    }
    html.heading("Scenario");
    html.code(folder.scenario());
  }
}
