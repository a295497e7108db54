package org.troupe.scenarios.internal.workload.trace.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.troupe.scenarios.internal.text.FileLine;
import org.troupe.scenarios.internal.text.Lines;
import org.troupe.scenarios.internal.text.TextFiles;
import org.troupe.scenarios.internal.text.TextReader;

/** A cursor over JSON objects that follow one another, or stand in one array. */
final class JsonRecords implements AutoCloseable {
  private static final int MOST_KEYS = 1_000;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Lines.MAX_LENGTH)
                  .maxNameLength(1_000)
                  .maxNestingDepth(20)
                  .build())
          .build();

  private final Path file;
  private final TextReader text;
  private final JsonParser parser;
  private long line = 1;
  private int keys;
  private long length;

  JsonRecords(Path file) {
    this.file = file;
    text = TextFiles.open(file, Long.MAX_VALUE);
    try {
      parser = JSON.createParser(text);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /**
   * Passes on the next object's values as text, with keys such as "request.url"; false after the
   * last object. Null and arrays are empty.
   */
  boolean next(BiConsumer<String, String> field) {
    try {
      JsonToken token = parser.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return false;
      }
      line = parser.currentTokenLocation().getLineNr();
      if (token != JsonToken.START_OBJECT) {
        throw place()
            .error("expected a JSON object, but found " + FileLine.quote(parser.getText()));
      }
      keys = 0;
      length = 0;
      fields("", field);
      return true;
    } catch (StreamConstraintsException e) {
      throw place().error("the JSON object is nested too deeply, or has too long a key or value");
    } catch (JsonEOFException e) {
      throw place().error("the file ends in the middle of a JSON object or array");
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceAll("(?s)( \\((for|start)|: enable `).*", "")
              .replaceAll("\\p{Cc}", "?");
      throw new FileLine(file, parser.currentLocation().getLineNr())
          .error("not valid JSON: " + cause);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private void fields(String prefix, BiConsumer<String, String> field) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String path = prefix.isEmpty() ? key : prefix + key;
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_OBJECT) {
        fields(path + ".", field);
        continue;
      }
      String value = token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : "";
      parser.skipChildren();
      length += value.length();
      if (++keys > MOST_KEYS || length > Lines.MAX_LENGTH) {
        throw place()
            .error("the JSON object is beyond the limit of 1,000 keys or 1,000,000 characters");
      }
      field.accept(path, value);
    }
  }

  long characters() {
    return parser.currentLocation().getCharOffset();
  }

  /** Where the last object began. */
  FileLine place() {
    return new FileLine(file, line);
  }

  List<String> notes() {
    return text.notes();
  }

  @Override
  public void close() {
    text.close();
  }
}
