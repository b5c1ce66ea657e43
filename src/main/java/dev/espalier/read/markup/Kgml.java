package dev.espalier.read.markup;

import dev.espalier.network.pathway.Omission;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayBuilder;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.network.pathway.PathwayVertex.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads KEGG's KGML, versions 0.6 and 0.7. docs/pathways.md says how its parts expand. */
final class Kgml {
  /** The codes of KEGG's reference maps, whose boxes are orthologs or enzymes, not genes. */
  private static final Set<String> REFERENCE = Set.of("ko", "ec", "map", "");

  private record Relation(String from, String to, boolean ofEnzymes, List<String> types) {}

  /** The id is empty before version 0.7.1, and compounds are then known by name. */
  private record Reaction(String id, String name, List<String> taken, List<String> made) {}

  private final XmlFile xml;
  private final PathwayBuilder builder;
  private final String organism;
  private final List<Relation> relations = new ArrayList<>();
  private final List<Reaction> reactions = new ArrayList<>();

  /** The ids of the entries that stand for a compound or catalyze a reaction, by its name. */
  private final Map<String, List<String>> entriesOf = new HashMap<>();

  private final Map<String, Set<String>> takenBy = new HashMap<>();
  private final Map<String, Set<String>> madeBy = new HashMap<>();

  private Kgml(String name, XmlFile xml) {
    this.xml = xml;
    builder = new PathwayBuilder(name);
    organism = DiagramAttributes.text(xml, "org");
  }

  /** Reads the root element, on which the cursor stands. */
  static Pathway read(String name, XmlFile xml) {
    return new Kgml(name, xml).read();
  }

  private Pathway read() {
    String title = DiagramAttributes.text(xml, "title");
    String number = DiagramAttributes.text(xml, "number");
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "entry" -> readEntry();
        case "relation" -> readRelation();
        case "reaction" -> readReaction();
        default -> xml.skip();
      }
    }
    reactions.forEach(this::link);
    relations.forEach(this::link);
    boolean numbered = number.length() == 5 && number.chars().allMatch(Character::isDigit);
    return builder.build(
        title,
        organism,
        numbered ? PathwayKind.ofMap(Integer.parseInt(number)) : PathwayKind.OTHER);
  }

  private void readEntry() {
    String id = DiagramAttributes.newId(xml, xml.requiredAttribute("id"), builder);
    String type = xml.requiredAttribute("type");
    List<String> names = split(DiagramAttributes.text(xml, "name"), ' ');
    boolean isVertex =
        type.equals("gene")
            || (REFERENCE.contains(organism) && (type.equals("ortholog") || type.equals("enzyme")));
    if (isVertex && names.isEmpty()) {
      throw xml.error("entry " + id + " names no gene. Give it the attribute name.");
    }
    for (String name :
        type.equals("compound") ? names : split(DiagramAttributes.text(xml, "reaction"), ' ')) {
      entriesOf.computeIfAbsent(name, unused -> new ArrayList<>()).add(id);
    }
    List<String> symbols = List.of();
    Box box = null;
    while (xml.nextChild()) {
      if (xml.name().equals("component")) {
        builder.member(id, xml.requiredAttribute("id"));
      } else if (isVertex && box == null && xml.name().equals("graphics")) {
        symbols = split(DiagramAttributes.text(xml, "name").replace("...", ""), ',');
        box = box();
      }
      xml.skip();
    }
    if (isVertex) {
      builder.vertex(id, symbols.isEmpty() ? names.get(0) : symbols.get(0), names, symbols, box);
    } else if (type.equals("compound")) {
      builder.compound(id);
    } else if (!builder.isDeclared(id)) {
      builder.drop(
          id,
          switch (type) {
            case "map" -> Omission.MAP_LINKS;
            case "ortholog" -> Omission.ABSENT_ORTHOLOGS;
            default -> Omission.OTHER_ENTRIES;
          });
    }
  }

  /** An enzyme that is drawn as a line is placed midway between the line's ends. */
  private @Nullable Box box() {
    List<String> coords = split(DiagramAttributes.text(xml, "coords"), ',');
    int count = coords.size();
    if (count < 4) {
      return DiagramAttributes.box(xml, "x", "y", "width", "height");
    }
    float x =
        DiagramAttributes.number(xml, coords.get(0))
            + DiagramAttributes.number(xml, coords.get(count - 2));
    float y =
        DiagramAttributes.number(xml, coords.get(1))
            + DiagramAttributes.number(xml, coords.get(count - 1));
    return new Box(x / 2, y / 2, DiagramAttributes.USUAL_WIDTH, DiagramAttributes.USUAL_HEIGHT);
  }

  private void readRelation() {
    String from = xml.requiredAttribute("entry1");
    String to = xml.requiredAttribute("entry2");
    String type = DiagramAttributes.text(xml, "type");
    List<String> types = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("subtype")) {
        types.add(DiagramAttributes.text(xml, "name"));
      }
      xml.skip();
    }
    relations.add(
        new Relation(from, to, type.equals("ECrel"), types.isEmpty() ? List.of(type) : types));
  }

  private void readReaction() {
    boolean reversible = DiagramAttributes.text(xml, "type").equals("reversible");
    Reaction reaction =
        new Reaction(
            DiagramAttributes.text(xml, "id"),
            DiagramAttributes.text(xml, "name"),
            new ArrayList<>(),
            new ArrayList<>());
    while (xml.nextChild()) {
      boolean substrate = xml.name().equals("substrate");
      if (substrate || xml.name().equals("product")) {
        String id = xml.attribute("id");
        String compound = id != null ? id : xml.requiredAttribute("name");
        if (substrate || reversible) {
          reaction.taken.add(compound);
        }
        if (!substrate || reversible) {
          reaction.made.add(compound);
        }
      }
      xml.skip();
    }
    reactions.add(reaction);
  }

  private void link(Reaction reaction) {
    List<String> enzymes =
        builder.isDeclared(reaction.id) ? List.of(reaction.id) : entries(split(reaction.name, ' '));
    for (String enzyme : enzymes) {
      for (String compound : entries(reaction.taken)) {
        builder.link(compound, enzyme, PathwayBuilder.COMPOUND);
        compounds(takenBy, enzyme).add(compound);
      }
      for (String compound : entries(reaction.made)) {
        builder.link(enzyme, compound, PathwayBuilder.COMPOUND);
        compounds(madeBy, enzyme).add(compound);
      }
    }
  }

  /** KEGG lists two enzymes that share a compound in either order, so their reactions decide. */
  private void link(Relation relation) {
    if (relation.types.contains("missing interaction")) {
      builder.count(Omission.MISSING_INTERACTIONS);
    } else if (!relation.ofEnzymes || !reacts(relation.from) || !reacts(relation.to)) {
      builder.link(relation.from, relation.to, String.join(",", relation.types));
    } else if (!feeds(relation.from, relation.to) && !feeds(relation.to, relation.from)) {
      builder.count(Omission.UNORDERED_ENZYMES);
    }
  }

  private boolean reacts(String enzyme) {
    return !compounds(takenBy, enzyme).isEmpty() || !compounds(madeBy, enzyme).isEmpty();
  }

  private boolean feeds(String enzyme, String next) {
    return !Collections.disjoint(compounds(madeBy, enzyme), compounds(takenBy, next));
  }

  private static Set<String> compounds(Map<String, Set<String>> byEnzyme, String enzyme) {
    return byEnzyme.computeIfAbsent(enzyme, unused -> new LinkedHashSet<>());
  }

  private List<String> entries(List<String> idsOrNames) {
    List<String> ids = new ArrayList<>();
    for (String key : idsOrNames) {
      ids.addAll(entriesOf.getOrDefault(key, List.of(key)));
    }
    return ids;
  }

  private static List<String> split(String text, char separator) {
    List<String> words = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      String word = text.substring(start, end).strip();
      if (!word.isEmpty()) {
        words.add(word);
      }
      start = end + 1;
    }
    return words;
  }
}
