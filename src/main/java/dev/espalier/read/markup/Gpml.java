package dev.espalier.read.markup;

import dev.espalier.network.pathway.Omission;
import dev.espalier.network.pathway.Organisms;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayBuilder;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.network.pathway.PathwayVertex.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads WikiPathways' GPML, in its versions 2013a and 2021, whose attributes differ in name.
 * docs/pathways.md says how its parts expand.
 */
final class Gpml {
  private static final Set<String> NOT_GENES =
      Set.of("Disease", "Phenotype", "Event", "Cell", "CellNode", "Organ");

  private static final Set<String> PROMOTING =
      Set.of("arrow", "stimulation", "necessary-stimulation", "catalysis");
  private static final int MAX_ANCHOR_DEPTH = 100;

  /** Begins the ids that are made up here. No attribute's value holds it. */
  private static final String OWN = "\n";

  /** An end of a line; both texts may be empty. */
  private record End(String part, String head) {}

  /** The junction is the part that all the line's anchors stand for. */
  private record Line(End start, End end, String junction) {}

  private final XmlFile xml;
  private final PathwayBuilder builder;
  private final String organism;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Line> hostOfAnchor = new HashMap<>();
  private int madeUpIds;

  private Gpml(String name, XmlFile xml) {
    this.xml = xml;
    builder = new PathwayBuilder(name);
    organism = Organisms.code(either("Organism", "organism"));
  }

  /** Reads the root element, on which the cursor stands. */
  static Pathway read(String name, XmlFile xml) {
    Gpml gpml = new Gpml(name, xml);
    String title = gpml.either("Name", "title");
    gpml.readChildren();
    gpml.linkLines();
    return gpml.builder.build(title, gpml.organism, PathwayKind.OTHER);
  }

  private void readChildren() {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "DataNodes", "Interactions", "Labels", "Shapes", "Groups" -> readChildren();
        case "DataNode" -> readNode();
        case "Interaction", "Line" -> readLine();
        case "Group" -> readGroup();
        case "State" -> readState(either("GraphRef", "elementRef"));
        case "Label", "Shape" -> {
          builder.drop(id(), Omission.OTHER_ENTRIES);
          xml.skip();
        }
        default -> xml.skip();
      }
    }
  }

  private void readNode() {
    String id = id();
    String label = either("TextLabel", "textLabel");
    String type = either("Type", "type");
    String alias = DiagramAttributes.text(xml, "aliasRef");
    joinGroup(id);
    List<String> genes = new ArrayList<>();
    Box box = null;
    while (xml.nextChild()) {
      if (xml.name().equals("States")) {
        while (xml.nextChild()) {
          readState(id);
        }
        continue;
      }
      if (xml.name().equals("Graphics")) {
        box =
            xml.attribute("CenterX") != null
                ? DiagramAttributes.box(xml, "CenterX", "CenterY", "Width", "Height")
                : DiagramAttributes.box(xml, "centerX", "centerY", "width", "height");
      } else if (xml.name().equals("Xref") && !either("ID", "identifier").isEmpty()) {
        genes.add(gene());
      }
      xml.skip();
    }
    if (!alias.isEmpty()) {
      builder.member(id, alias);
    } else if (type.equals("Metabolite")) {
      builder.compound(id);
    } else if (type.equals("Pathway")) {
      builder.drop(id, Omission.MAP_LINKS);
    } else if (NOT_GENES.contains(type) || (label.isEmpty() && genes.isEmpty())) {
      builder.drop(id, Omission.OTHER_ENTRIES);
    } else {
      List<String> known = genes.isEmpty() ? List.of(label) : genes;
      builder.vertex(id, label.isEmpty() ? genes.get(0) : label, known, List.of(), box);
    }
  }

  /** An Entrez id becomes KEGG's, where the two are the same number. */
  private String gene() {
    String id = either("ID", "identifier");
    String database = either("Database", "dataSource").toLowerCase(Locale.ROOT);
    boolean entrez = database.equals("entrez gene") || database.equals("ncbigene");
    return entrez && Organisms.hasEntrezIds(organism) ? organism + ':' + id : id;
  }

  private void readState(String owner) {
    builder.member(id(), owner);
    xml.skip();
  }

  /** In 2013a, members name a group by its GroupId, and lines by its GraphId. */
  private void readGroup() {
    String id = id();
    String forMembers = DiagramAttributes.text(xml, "GroupId");
    builder.member(id, OWN + "group " + (forMembers.isEmpty() ? id : forMembers));
    joinGroup(id);
    xml.skip();
  }

  private void joinGroup(String id) {
    String group = either("GroupRef", "groupRef");
    if (!group.isEmpty()) {
      builder.member(OWN + "group " + group, id);
    }
  }

  private void readLine() {
    List<End> points = new ArrayList<>();
    List<String> anchors = new ArrayList<>();
    while (xml.nextChild()) {
      while (xml.nextChild()) {
        if (xml.name().equals("Point")) {
          String head = either("ArrowHead", "arrowHead");
          boolean plain = head.equals("Line") || head.equals("Undirected");
          points.add(new End(either("GraphRef", "elementRef"), plain ? "" : head));
        } else if (xml.name().equals("Anchor")) {
          anchors.add(id());
        }
        xml.skip();
      }
    }
    if (points.size() < 2) {
      throw xml.error("an interaction has fewer than two points. Export the pathway again.");
    }
    End first = points.get(0);
    End last = points.get(points.size() - 1);
    String junction = anchors.isEmpty() ? "" : OWN + madeUpIds++;
    Line line =
        last.head.isEmpty() && !first.head.isEmpty()
            ? new Line(last, first, junction)
            : new Line(first, last, junction);
    lines.add(line);
    for (String anchor : anchors) {
      builder.member(anchor, junction);
      hostOfAnchor.put(anchor, line);
    }
  }

  /** The catalysts of a reaction take its junction's place, between substrates and products. */
  private void linkLines() {
    Set<String> catalyzed = new HashSet<>();
    List<Line> others = new ArrayList<>();
    for (Line line : lines) {
      Line host = hostOfAnchor.get(line.end.part);
      if (host != null
          && builder.isCompound(host.start.part)
          && builder.isDeclared(line.start.part)
          && type(line.end).equals("catalysis")) {
        builder.member(host.junction, line.start.part);
        catalyzed.add(host.junction);
      } else {
        others.add(line);
      }
    }
    for (Line line : others) {
      if (!line.junction.isEmpty() && !catalyzed.contains(line.junction)) {
        builder.junction(line.junction);
      }
      boolean plain = line.end.head.isEmpty();
      boolean fromAnchor = hostOfAnchor.containsKey(line.start.part);
      boolean toAnchor = hostOfAnchor.containsKey(line.end.part);
      boolean joins = plain && fromAnchor != toAnchor; // A plain line only leads into an anchor.
      if (!joins || toAnchor) {
        link(line.start, line.junction, line.end);
      }
      boolean attached = builder.isDeclared(line.start.part) && builder.isDeclared(line.end.part);
      if (joins ? fromAnchor : attached && (plain || !line.start.head.isEmpty())) {
        link(line.end, line.junction, line.start);
      }
    }
  }

  private void link(End from, String junction, End to) {
    String type = netType(to);
    if (junction.isEmpty()) {
      builder.link(from.part, to.part, type);
    } else {
      builder.link(from.part, junction, type);
      builder.link(junction, to.part, type);
    }
  }

  /** A line onto an inhibition does the opposite to what that inhibits. Lines may form a circle. */
  private String netType(End end) {
    boolean opposite = false;
    Line host = hostOfAnchor.get(end.part);
    for (int i = 0; host != null && i < MAX_ANCHOR_DEPTH; i++) {
      opposite ^= type(host.end).equals("inhibition");
      host = hostOfAnchor.get(host.end.part);
    }
    String type = type(end);
    if (opposite && type.equals("inhibition")) {
      return "stimulation";
    }
    return opposite && PROMOTING.contains(type) ? "inhibition" : type;
  }

  private static String type(End end) {
    String head = end.head.toLowerCase(Locale.ROOT).replace("mim-", "");
    return switch (head) {
      case "tbar" -> "inhibition";
      case "arrow", "directed" -> "arrow";
      default -> head;
    };
  }

  private String id() {
    String id = either("GraphId", "elementId");
    return id.isEmpty() ? OWN + madeUpIds++ : DiagramAttributes.newId(xml, id, builder);
  }

  private String either(String of2013, String of2021) {
    return DiagramAttributes.text(xml, xml.attribute(of2013) != null ? of2013 : of2021);
  }
}
