package dev.espalier.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import dev.espalier.base.Version;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that holds its data, style and scripts, and may fetch nothing.
 *
 * <p>Users' text enters only as JSON, which the scripts get as {@code data} and put into the page
 * as text nodes. So no name is ever read as markup.
 *
 * @param scripts the page's own resources, by their paths below {@code tools}, run in order after
 *     the shared ones
 * @param data writes the fields of the object {@code data}
 */
public record Page(String title, List<String> scripts, RunFile.Fields data) implements Content {
  private static final String OPENING = "<!DOCTYPE html>\n<!-- A report by Espalier. -->\n";

  public static final ResultFile FILE = new ResultFile("report.html", OPENING);

  private static final String DATA_TAG = "<script type=\"application/json\" id=\"page\">";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SHARED_SCRIPTS =
      List.of("elements.js", "palette.js", "table.js", "figure.js", "graph.js", "chart.js");
  private static final String HEAD =
      """
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; \
      form-action 'none'; img-src data:; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>Espalier</title>
      """;
  private static final String BODY =
      """
      </head>
      <body>
      <header><span class="brand">Espalier</span><h1></h1><nav></nav></header>
      <main><noscript>This report needs JavaScript, but no network connection.</noscript></main>
      <footer></footer>
      """;

  public Page {
    scripts = List.copyOf(scripts);
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write(OPENING + HEAD + "<style>\n" + resource("page.css") + "</style>\n" + BODY);
    out.write(DATA_TAG);
    writeJson(out);
    out.write("</script>\n");
    writeScript(
        "/* D3\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js"), out);
    for (String script : SHARED_SCRIPTS) {
      writeScript(resource(script), out);
    }
    for (String script : scripts) {
      writeScript(resource("/dev/espalier/tools/" + script), out);
    }
    out.write("</body>\n</html>\n");
  }

  private void writeJson(Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).setCharacterEscapes(new NoTags());
    json.writeStartObject();
    writeFields(json);
    json.writeEndObject();
    json.flush();
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("title", title);
    json.writeStringField("version", Version.current());
    json.writeObjectFieldStart("data");
    data.writeTo(json);
    json.writeEndObject();
  }

  /** The JSON in a page's text, or nothing if the page is cut short. */
  static String dataIn(String html) {
    int start = html.indexOf(DATA_TAG);
    int end = html.indexOf("</script>", start);
    return start < 0 || end < 0 ? "" : html.substring(start + DATA_TAG.length(), end);
  }

  private static void writeScript(String source, Writer out) throws IOException {
    out.write("<script>\n");
    out.write(source);
    out.write("</script>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the class path lacks the resource " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Without a literal {@code <}, no text can end its script element or open a comment. */
  private static final class NoTags extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
