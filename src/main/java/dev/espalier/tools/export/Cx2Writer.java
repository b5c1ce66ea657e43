package dev.espalier.tools.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes CX2, with a plain style that shows the names, the directions and what no tree holds. */
final class Cx2Writer {
  private static final String OPENING =
      """
      [{"CXVersion":"2.0","hasFragments":false},
      {"metaData":[{"name":"attributeDeclarations","elementCount":1},
       {"name":"networkAttributes","elementCount":1},{"name":"visualProperties","elementCount":1},
      """;

  static final ResultFile FILE = new ResultFile("trees.cx2", OPENING);

  private static final String STYLE =
      """
      {"visualProperties":[{"default":{"network":{"NETWORK_BACKGROUND_COLOR":"#FFFFFF"},
        "node":{"NODE_SHAPE":"round-rectangle","NODE_WIDTH":75,"NODE_HEIGHT":30,
         "NODE_BACKGROUND_COLOR":"#CCE3F0"},
        "edge":{"EDGE_WIDTH":2,"EDGE_LINE_COLOR":"#777777","EDGE_TARGET_ARROW_COLOR":"#777777"}},
       "nodeMapping":{"NODE_LABEL":{"type":"PASSTHROUGH",
        "definition":{"attribute":"name","type":"string"}}},
       "edgeMapping":{"EDGE_LINE_STYLE":{"type":"DISCRETE",
        "definition":{"attribute":"trees","type":"integer","map":[{"v":0,"vp":"dashed"}]}},
        "EDGE_TARGET_ARROW_SHAPE":{"type":"DISCRETE",
        "definition":{"attribute":"directed","type":"boolean","map":[{"v":true,"vp":"triangle"}]}}}}]},
      """;

  private final JsonGenerator json;

  Cx2Writer(Writer out) throws IOException {
    json = new JsonFactory().createGenerator(out);
    json.setRootValueSeparator(null);
  }

  void write(TreeUnion union) throws IOException {
    List<Attribute> ofNodes = union.ofNodes();
    List<Attribute> ofEdges = union.ofEdges();
    json.writeRaw(OPENING);
    json.writeRaw(" {\"name\":\"nodes\",\"elementCount\":" + union.vertices().size() + "},");
    json.writeRaw("{\"name\":\"edges\",\"elementCount\":" + union.edges().size() + "}]},\n");
    beginAspect("attributeDeclarations");
    json.writeStartObject();
    declare(
        "networkAttributes",
        List.of(Attribute.of("name", Attribute.Kind.TEXT, all -> union.title())));
    declare("nodes", ofNodes);
    declare("edges", ofEdges);
    json.writeEndObject();
    endAspect();
    json.writeRaw("{\"networkAttributes\":[{\"name\":\"" + union.title() + "\"}]},\n");
    beginAspect("nodes");
    for (int node = 0; node < union.vertices().size(); node++) {
      beginElement(node);
      endElement(ofNodes, node);
    }
    endAspect();
    beginAspect("edges");
    for (int number = 0; number < union.edges().size(); number++) {
      Edge edge = union.edges().get(number);
      beginElement(number);
      json.writeNumberField("s", edge.source());
      json.writeNumberField("t", edge.target());
      endElement(ofEdges, number);
    }
    endAspect();
    json.writeRaw(STYLE + "{\"status\":[{\"error\":\"\",\"success\":true}]}]\n");
    json.flush();
  }

  private void beginAspect(String name) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart(name);
  }

  private void endAspect() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw(",\n");
  }

  private void declare(String aspect, List<Attribute> attributes) throws IOException {
    json.writeObjectFieldStart(aspect);
    for (Attribute attribute : attributes) {
      json.writeObjectFieldStart(attribute.name());
      json.writeStringField("d", (attribute.isList() ? "list_of_" : "") + attribute.kind().inCx2);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void beginElement(int id) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", id);
  }

  private void endElement(List<Attribute> attributes, int owner) throws IOException {
    json.writeObjectFieldStart("v");
    for (Attribute attribute : attributes) {
      List<String> values = attribute.values().apply(owner);
      if (!values.isEmpty()) {
        field(attribute, values);
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void field(Attribute attribute, List<String> values) throws IOException {
    json.writeFieldName(attribute.name());
    if (attribute.isList()) {
      json.writeStartArray();
    }
    for (String value : values) {
      if (attribute.kind() == Attribute.Kind.TEXT) {
        json.writeString(value);
      } else {
        json.writeRawValue(value);
      }
    }
    if (attribute.isList()) {
      json.writeEndArray();
    }
  }
}
