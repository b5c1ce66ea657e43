package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The terms of an OBO file, such as go-basic.obo: their names, and which is a kind or a part of
 * which.
 */
public final class Ontology {
  /** What may end a value: modifiers such as {source="x"}, and a comment. */
  private static final Pattern TRAILER = Pattern.compile("(\\s+\\{[\\w:.-]+=.*\\})?(\\s+!.*)?$");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private static final class Term {
    String name = "";
    boolean obsolete;
    final List<String> kindOf = new ArrayList<>(1);
    final List<String> partOf = new ArrayList<>(0);
    final List<String> replacements = new ArrayList<>(0);
  }

  private final String file;
  private final Map<String, Term> terms = new HashMap<>();

  /** By alternative id, the term's own. */
  private final Map<String, String> ownIds = new HashMap<>();

  private Ontology(String file) {
    this.file = file;
  }

  public static Ontology read(Location location) {
    try (TextFile file = TextFile.open(location)) {
      Ontology ontology = new Ontology(file.name());
      boolean inTerm = false;
      String id = "";
      for (String line = file.readLine(); line != null; line = file.readLine()) {
        String text = line.strip();
        int colon = text.indexOf(':');
        if (text.startsWith("[")) {
          inTerm = text.startsWith("[Term]");
          id = "";
        } else if (inTerm && text.startsWith("id:")) {
          id = firstId(text.substring(colon + 1), file);
          ontology.terms.putIfAbsent(id, new Term());
        } else if (inTerm && colon > 0 && !text.startsWith("!")) {
          ontology.add(id, text.substring(0, colon), text.substring(colon + 1).strip(), file);
        }
      }
      if (ontology.terms.isEmpty()) {
        throw new InputException(
            file.name()
                + " has no [Term], so it is no OBO file. Give go-basic.obo from geneontology.org.");
      }
      return ontology;
    }
  }

  /** What messages call the file. */
  public String file() {
    return file;
  }

  public boolean has(String id) {
    return terms.containsKey(id) || ownIds.containsKey(id);
  }

  /**
   * The id in use today: the term's own for an alternative one, and that of an obsolete term's one
   * replacement. Any other stays as it is.
   */
  public String current(String id) {
    Set<String> seen = new HashSet<>();
    String now = id;
    while (seen.add(now)) {
      Term term = terms.get(now);
      if (term == null || term.obsolete) {
        now =
            ownIds.getOrDefault(
                now,
                term != null && term.replacements.size() == 1 ? term.replacements.get(0) : now);
      }
    }
    return now;
  }

  public boolean isObsolete(String id) {
    Term term = terms.get(id);
    return term != null && term.obsolete;
  }

  /** Empty if the term is unknown or has none. */
  public String name(String id) {
    Term term = terms.get(id);
    return term == null ? "" : term.name;
  }

  /** The term, and all that it is a kind or a part of, at any depth. */
  public Set<String> withAncestors(String id) {
    return reach(
        List.of(id),
        child -> {
          Term term = terms.get(child);
          return term == null
              ? List.of()
              : Stream.concat(term.kindOf.stream(), term.partOf.stream())
                  .map(this::current)
                  .toList();
        });
  }

  /**
   * Those terms and all that are kinds of them, by {@code is_a}, at any depth and under any of
   * their ids.
   */
  public Set<String> withKinds(Collection<String> roots) {
    Map<String, List<String>> kinds = new HashMap<>();
    BiConsumer<String, String> link =
        (term, kind) -> kinds.computeIfAbsent(term, unused -> new ArrayList<>()).add(kind);
    terms.forEach((id, term) -> term.kindOf.forEach(parent -> link.accept(parent, id)));
    ownIds.forEach(link.andThen((other, own) -> link.accept(own, other)));
    return reach(roots, id -> kinds.getOrDefault(id, List.of()));
  }

  private static Set<String> reach(Collection<String> first, Function<String, List<String>> next) {
    Set<String> found = new LinkedHashSet<>(first);
    Deque<String> open = new ArrayDeque<>(first);
    while (!open.isEmpty()) {
      for (String id : next.apply(open.pop())) {
        if (found.add(id)) {
          open.push(id);
        }
      }
    }
    return found;
  }

  private void add(String id, String tag, String value, TextFile from) {
    switch (tag) {
      case "name" ->
          term(id, from).name =
              ESCAPE
                  .matcher(TRAILER.matcher(value).replaceFirst(""))
                  .replaceAll(escape -> "ntW".contains(escape.group(1)) ? " " : "$1");
      case "is_a" -> term(id, from).kindOf.add(firstId(value, from));
      case "is_obsolete" -> term(id, from).obsolete = value.startsWith("true");
      case "replaced_by" -> term(id, from).replacements.add(firstId(value, from));
      case "alt_id" -> {
        term(id, from);
        ownIds.put(firstId(value, from), id);
      }
      case "relationship" -> {
        String relation = firstId(value, from);
        if (relation.equals("part_of") || relation.equals("BFO:0000050")) {
          term(id, from).partOf.add(firstId(value.substring(relation.length()), from));
        }
      }
      default -> {}
    }
  }

  private Term term(String id, TextFile from) {
    Term term = terms.get(id);
    if (term == null) {
      throw lacksId(from);
    }
    return term;
  }

  /** The id that a value begins with, without the modifiers and the comment that may follow it. */
  private static String firstId(String value, TextFile from) {
    String text = value.strip();
    int end = 0;
    while (end < text.length() && " \t!{".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    if (end == 0) {
      throw lacksId(from);
    }
    return text.substring(0, end);
  }

  private static InputException lacksId(TextFile file) {
    return file.error(
        file.lineNumber(), "this line lacks an id, or its term does. Download the ontology again.");
  }
}
