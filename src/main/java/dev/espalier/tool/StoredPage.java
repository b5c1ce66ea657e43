package dev.espalier.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import dev.espalier.base.InputException;
import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.JsonLines;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The file report.json, which keeps a page's title and data where the page shows more than the
 * folder's tables hold. With it, {@code report} needs none of the inputs.
 */
public final class StoredPage {
  public static final ResultFile FILE =
      new ResultFile("report.json", "{\"tool\":\"espalier\",\"command\":\"report\",");

  private static final int FORMAT_VERSION = 1;

  private StoredPage() {}

  static Content content(Page page) {
    return JsonLines.of(
        1,
        (line, json) -> {
          json.writeStringField("tool", "espalier");
          json.writeStringField("command", "report");
          json.writeNumberField("formatVersion", FORMAT_VERSION);
          page.writeFields(json);
        });
  }

  /**
   * The page that a folder keeps the data of, with today's scripts. In a folder of release 0.1.0,
   * only the old page holds them.
   */
  public static Optional<Page> find(Location folder, List<String> scripts) {
    boolean kept = FILE.isIn(folder);
    if (!kept && !Page.FILE.isIn(folder)) {
      return Optional.empty();
    }
    Location file = folder.resolve((kept ? FILE : Page.FILE).name());
    String whole = read(file);
    String text = kept ? whole : Page.dataIn(whole);
    JsonObject head =
        JsonObject.parse(text, file.toString(), 0, Set.of("formatVersion", "title")::contains);
    if (kept && head.count("formatVersion") > FORMAT_VERSION) {
      throw new InputException(
          file + " has a newer format than this Espalier reads. Use the release that wrote it.");
    }
    return Optional.of(new Page(head.text("title"), scripts, json -> copyData(text, json)));
  }

  /** Not as a text file of the user's, whose lines have a limit. */
  private static String read(Location file) {
    try (InputStream in = file.open()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }

  private static void copyData(String text, JsonGenerator json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        if (name.equals("data")) {
          JsonStreamContext outside = parser.getParsingContext().getParent();
          while (parser.nextToken() != null && !outside.equals(parser.getParsingContext())) {
            if (parser.currentToken().isNumeric()) {
              json.writeNumber(parser.getText()); // With the same digits.
            } else {
              json.copyCurrentEvent(parser);
            }
          }
        } else {
          parser.skipChildren();
        }
      }
    }
  }
}
