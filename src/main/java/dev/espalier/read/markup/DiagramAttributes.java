package dev.espalier.read.markup;

import dev.espalier.network.pathway.PathwayBuilder;
import dev.espalier.network.pathway.PathwayVertex.Box;
import org.jspecify.annotations.Nullable;

/** What KGML and GPML write alike. */
final class DiagramAttributes {
  static final float USUAL_WIDTH = 46;
  static final float USUAL_HEIGHT = 17;

  private DiagramAttributes() {}

  /** An attribute's value on one line; empty if there is none. */
  static String text(XmlFile xml, String attribute) {
    String value = xml.attribute(attribute);
    return value == null
        ? ""
        : value.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ').strip();
  }

  static String newId(XmlFile xml, String id, PathwayBuilder builder) {
    if (builder.isDeclared(id)) {
      throw xml.error("the id '" + id + "' is used twice. Give each element its own.");
    }
    return id;
  }

  /** The box that the attributes of those names give, or null if they give no center. */
  static @Nullable Box box(XmlFile xml, String x, String y, String width, String height) {
    if (xml.attribute(x) == null || xml.attribute(y) == null) {
      return null;
    }
    return new Box(
        number(xml, text(xml, x)),
        number(xml, text(xml, y)),
        xml.attribute(width) == null ? USUAL_WIDTH : number(xml, text(xml, width)),
        xml.attribute(height) == null ? USUAL_HEIGHT : number(xml, text(xml, height)));
  }

  static float number(XmlFile xml, String text) {
    float number;
    try {
      number = Float.parseFloat(text);
    } catch (NumberFormatException e) {
      number = Float.NaN;
    }
    if (!Float.isFinite(number)) {
      throw xml.error("the coordinate '" + text + "' is not a number. Correct it.");
    }
    return number;
  }
}
