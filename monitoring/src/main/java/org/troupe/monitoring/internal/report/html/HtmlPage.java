package org.troupe.monitoring.internal.report.html;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.troupe.monitoring.internal.format.TextTable;
import org.troupe.monitoring.internal.report.plot.PlotFiles.Drawn;
import org.troupe.monitoring.internal.storage.ResultFolder;

/** A page that needs no other file. Every text given to it stays text. */
final class HtmlPage {
  private static final String FIGURE =
      """
      <figure><img alt="%1$s" src="data:image/svg+xml;base64,%2$s">
      <figcaption>%1$s <a href="%3$s.svg">SVG</a> <a href="%3$s.png">PNG</a>
      <a href="%3$s.pdf">PDF</a></figcaption></figure>
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  HtmlPage(String title) {
    this.title = title;
    element("h1", "", title);
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void warning(String text) {
    element("p", " class=\"warning\"", text);
  }

  void code(String text) {
    element("pre", "", text);
  }

  void list(List<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> element("li", "", item));
    body.append("</ul>\n");
  }

  void table(TextTable table) {
    body.append("<div class=\"scroll\"><table>\n<thead><tr>");
    List<String> header = table.rows().get(0);
    header.forEach(cell -> element("th", "", cell));
    body.append("</tr></thead>\n");
    int verdicts = header.indexOf("Verdict");
    for (List<String> row : table.rows().subList(1, table.rows().size())) {
      body.append("<tr>");
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String style =
            column == verdicts
                ? " class=\"verdict " + escapeHtml4(cell) + "\""
                : cell.contains(" +/- ") ? " class=\"estimate\"" : "";
        element("td", style, cell.replace(" +/- ", " ± "));
      }
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
  }

  /** Each plot is an image of its own, so that neither its ids nor its text can touch the page. */
  void plots(List<Drawn> plots) {
    body.append("<div class=\"plots\">\n");
    for (Drawn drawn : plots) {
      String caption = escapeHtml4(drawn.plot().caption());
      String file = ResultFolder.PLOTS + "/" + drawn.file();
      byte[] svg = drawn.svg().getBytes(StandardCharsets.UTF_8);
      body.append(FIGURE.formatted(caption, Base64.getEncoder().encodeToString(svg), file));
    }
    body.append("</div>\n");
  }

  String page() throws IOException {
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      return """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      %s</body>
      </html>
      """
          .formatted(
              escapeHtml4(title), new String(style.readAllBytes(), StandardCharsets.UTF_8), body);
    }
  }

  private void element(String tag, String attributes, String text) {
    body.append("<" + tag + attributes + ">" + escapeHtml4(text) + "</" + tag + ">\n");
  }
}
