package org.troupe.monitoring.internal.report.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.troupe.monitoring.internal.storage.SafeFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws plots into SVG, PNG and PDF files. */
public final class PlotFiles {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 420;
  private static final int PIXELS_PER_UNIT = 2;
  private static final int LONGEST_NAME = 100;

  /** A plot on disk, as {@code file.svg}, {@code file.png} and {@code file.pdf}. */
  public record Drawn(Plot plot, String file, String svg) {}

  static {
    // Otherwise turned labels become outlines, which nobody can edit or search in the SVG.
    TextUtils.setDrawStringsWithFontAttributes(false);
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private PlotFiles() {}

  /** Draws the plots, and encodes several at a time. */
  public static List<Drawn> write(List<Plot> plots, Path folder, int threads) throws IOException {
    Files.createDirectories(folder);
    List<String> files = fileNames(plots);
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      List<ForkJoinTask<Drawn>> tasks =
          IntStream.range(0, plots.size())
              .mapToObj(i -> pool.submit(() -> write(plots.get(i), folder, files.get(i))))
              .toList();
      // Nothing may still be writing when a failure is thrown.
      tasks.forEach(ForkJoinTask::quietlyJoin);
      return tasks.stream().map(ForkJoinTask::join).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      pool.shutdown();
    }
  }

  /** Names hold users' values, so only plain characters are kept, and clashes are numbered. */
  private static List<String> fileNames(List<Plot> plots) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (Plot plot : plots) {
      String plain =
          plot.name()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9_.]+", "-")
              .replaceAll("^[-.]+|[-.]+$", "");
      String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
      String name = stem;
      for (int copy = 2; !taken.add(name); copy++) {
        name = stem + "-" + copy;
      }
      names.add(name);
    }
    return names;
  }

  private static Drawn write(Plot plot, Path folder, String file) {
    try {
      JFreeChart chart = plot.chart().get();
      String svg = svg(chart);
      SafeFiles.replace(folder.resolve(file + ".svg"), svg);
      SafeFiles.replace(folder.resolve(file + ".png"), png(chart));
      // Last, since it fits the chart to a narrower page.
      SafeFiles.replace(folder.resolve(file + ".pdf"), PlotPdf.of(chart));
      return new Drawn(plot, file, svg);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String svg(JFreeChart chart) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    draw(chart, graphics, WIDTH, HEIGHT);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, false);
    // Batik's prologue names a DTD on the web, which some readers would try to fetch.
    return text.toString().substring(text.toString().indexOf("<svg"));
  }

  private static byte[] png(JFreeChart chart) throws IOException {
    BufferedImage image =
        new BufferedImage(
            WIDTH * PIXELS_PER_UNIT, HEIGHT * PIXELS_PER_UNIT, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    draw(chart, graphics, WIDTH, HEIGHT);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /**
   * One chart at a time: the JDK shares a font's metrics before it has scaled them, so a second
   * thread could lay out its labels with the wrong ones.
   */
  static synchronized void draw(JFreeChart chart, Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no XML support", e);
    }
  }
}
