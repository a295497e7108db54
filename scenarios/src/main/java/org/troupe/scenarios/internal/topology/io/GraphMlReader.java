package org.troupe.scenarios.internal.topology.io;

import static org.troupe.scenarios.internal.text.FileLine.quote;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.Separator;
import org.troupe.scenarios.internal.text.TextFiles;
import org.troupe.scenarios.internal.text.TextReader;

/** Streams GraphML. It never reads a DTD or an entity, so a file cannot make it fetch anything. */
final class GraphMlReader {
  private static final int MAX_KEYS = 10_000;

  private final MapBuilder map;
  private final AttributedGraph graph;
  private final BoundedTags text;
  private final XMLStreamReader xml;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private int depth;

  private GraphMlReader(MapBuilder map, BoundedTags text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count every "&amp;" against limits that a large map would reach.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    this.map = map;
    this.graph = new AttributedGraph(map);
    this.text = text;
    this.xml = factory.createXMLStreamReader(text);
  }

  static void read(MapBuilder map) {
    try (TextReader source = TextFiles.open(map.file(), MapFiles.MAX_CHARACTERS)) {
      var text = new BoundedTags(source, map);
      try {
        new GraphMlReader(map, text).readAll();
      } catch (XMLStreamException e) {
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
        throw text.place(line).error("not well-formed XML: " + cause.replaceAll("\\p{Cc}", " "));
      }
      source.notes().forEach(map::note);
    }
  }

  private void readAll() throws XMLStreamException {
    try {
      document();
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text of some of its own errors, and fails as it looks for it.
      String cause = e.getKey().replace("InvalidCharInDTD", "an invalid character in the DOCTYPE");
      throw new XMLStreamException(cause, xml.getLocation(), e);
    }
  }

  private void document() throws XMLStreamException {
    if (!nextChild() || !xml.getLocalName().equals("graphml")) {
      throw place().error("this is XML, but not GraphML: it does not begin with <graphml>");
    }
    boolean seen = false;
    while (nextChild()) {
      if (xml.getLocalName().equals("key")) {
        key();
      } else if (xml.getLocalName().equals("graph") && !seen) {
        seen = true;
        graph();
      } else if (xml.getLocalName().equals("graph")) {
        throw place().error("a second graph; a map file holds one");
      } else {
        content();
      }
    }
    while (xml.hasNext()) {
      next();
    }
    graph.finish();
  }

  private void key() throws XMLStreamException {
    MapBuilder.requireRoom(keyNames.size(), MAX_KEYS, "keys", place());
    String id = required("id");
    String name = optional("attr.name", id);
    String domain = optional("for", "all");
    keyNames.put(id, name);
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      String value = content();
      if (isDefault && (domain.equals("node") || domain.equals("all"))) {
        graph.put(nodeDefaults, name, value);
      }
      if (isDefault && (domain.equals("edge") || domain.equals("all"))) {
        graph.put(edgeDefaults, name, value);
      }
    }
  }

  private void graph() throws XMLStreamException {
    String directedByDefault = String.valueOf(optional("edgedefault", "").equals("directed"));
    while (nextChild()) {
      FileLine place = place();
      switch (xml.getLocalName()) {
        case "node" -> graph.node(required("id"), attributes(nodeDefaults), place);
        case "edge" ->
            graph.link(
                required("source"),
                required("target"),
                optional("directed", directedByDefault).equals("true"),
                attributes(edgeDefaults),
                place);
        case "data" -> graph.describe(keyName(), content(), place);
        default -> {
          map.ignore(xml.getLocalName());
          content();
        }
      }
    }
  }

  private Map<String, String> attributes(Map<String, String> defaults) throws XMLStreamException {
    Map<String, String> attributes = new HashMap<>(defaults);
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "data" -> graph.put(attributes, keyName(), content());
        case "graph" -> throw place().error("a graph inside a node; ungroup the map first");
        default -> content();
      }
    }
    return attributes;
  }

  private String keyName() {
    String key = required("key");
    return keyNames.getOrDefault(key, key);
  }

  /** Moves to the current element's next child, or else to its end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Passes over the current element, and returns the text directly inside it. */
  private String content() throws XMLStreamException {
    var content = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      boolean isText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (isText && depth == own && content.length() < Lines.MAX_LENGTH) {
        content.append(xml.getText());
      }
    }
    return content.toString();
  }

  private int next() throws XMLStreamException {
    text.sinceEvent = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      MapBuilder.requireRoom(depth++, MapFiles.MAX_NESTING, "levels of nesting", place());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private String required(String attribute) {
    String value = optional(attribute, "");
    if (value.isEmpty()) {
      throw place().error("<" + xml.getLocalName() + "> has no " + quote(attribute));
    }
    return value;
  }

  private String optional(String attribute, String otherwise) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? otherwise : Separator.trim(value);
  }

  private FileLine place() {
    return text.place(xml.getLocation().getLineNumber());
  }

  /** Drops the white space before the XML declaration, and bounds what one tag can buffer. */
  private static final class BoundedTags extends FilterReader {
    private final MapBuilder map;
    private boolean begun;
    private int skippedLines;
    private long sinceEvent;

    BoundedTags(Reader source, MapBuilder map) {
      super(source);
      this.map = map;
    }

    FileLine place(int line) {
      return new FileLine(map.file(), (long) line + skippedLines);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, begun ? length : 1);
      while (!begun && read > 0 && Separator.isSpace(into[offset])) {
        skippedLines += into[offset] == '\n' ? 1 : 0;
        read = in.read(into, offset, 1);
      }
      begun = true;
      sinceEvent += read;
      if (sinceEvent > Lines.MAX_LENGTH) {
        throw new IOException("a tag or comment is longer than the limit of 1,000,000 characters");
      }
      return read;
    }
  }
}
