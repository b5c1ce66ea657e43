package dev.espalier.network.pathway;

import dev.espalier.base.InputException;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Expands the parts of a diagram into a graph of genes. Parts are known by their ids in the file,
 * and may be named before they are declared.
 *
 * <p>A link to or from a group is one to or from each member. Links pass through relays, such as
 * compounds: from A to a relay and from there to B is an edge from A to B.
 */
public final class PathwayBuilder {
  /** The type of an edge that passes through a compound. */
  public static final String COMPOUND = "compound";

  private static final int MAX_LINKS = 5_000_000;

  private enum Role {
    UNDECLARED,
    VERTEX,
    COMPOUND,
    JUNCTION,
    GROUP,
    DROPPED
  }

  private static final class Part {
    Role role = Role.UNDECLARED;
    int vertex;
    final List<Part> members = new ArrayList<>(0);

    /** The expanded links from here that have a relay at an end. */
    final List<Link> onward = new ArrayList<>(0);
  }

  private record Link(Part from, Part to, String type) {}

  private final String name;
  private final Map<String, Part> parts = new HashMap<>();
  private final List<PathwayVertex> vertices = new ArrayList<>();
  private final List<Part> vertexParts = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<Omission, Integer> dropped = new EnumMap<>(Omission.class);
  private final Long2ObjectOpenHashMap<String> edges = new Long2ObjectOpenHashMap<>();
  private int expandedLinks;

  public PathwayBuilder(String name) {
    this.name = name;
  }

  public boolean isDeclared(String id) {
    return part(id).role != Role.UNDECLARED;
  }

  public boolean isCompound(String id) {
    return part(id).role == Role.COMPOUND;
  }

  public void vertex(
      String id,
      String label,
      List<String> genes,
      List<String> symbols,
      PathwayVertex.@Nullable Box box) {
    Part part = part(id);
    part.role = Role.VERTEX;
    part.vertex = vertices.size();
    String unique = label;
    while (!names.add(unique)) {
      unique = label + '#' + (repeats.merge(label, 1, Integer::sum) + 1);
    }
    vertices.add(new PathwayVertex(unique, label, genes, symbols, box));
    vertexParts.add(part);
  }

  /** A relay that makes the edges through it of the type {@link #COMPOUND}. */
  public void compound(String id) {
    part(id).role = Role.COMPOUND;
    count(Omission.COMPOUNDS);
  }

  /** A relay where lines meet. An edge through it keeps the type of its first link. */
  public void junction(String id) {
    part(id).role = Role.JUNCTION;
  }

  /** Makes the first a group, if it is not one yet, with the second among its members. */
  public void member(String group, String member) {
    Part part = part(group);
    if (part.role == Role.UNDECLARED) {
      part.role = Role.GROUP;
    }
    part.members.add(part(member));
  }

  /** A part that is left out, with its links. */
  public void drop(String id, Omission reason) {
    part(id).role = Role.DROPPED;
    count(reason);
  }

  public void count(Omission reason) {
    dropped.merge(reason, 1, Integer::sum);
  }

  public void link(String from, String to, String type) {
    links.add(new Link(part(from), part(to), type));
  }

  /** Ends the use of this builder. */
  public Pathway build(String title, String organism, PathwayKind kind) {
    links.forEach(this::expand);
    vertexParts.forEach(this::followRelays);
    Digraph graph = Digraph.of(vertices.size(), edges.keySet().toLongArray());
    List<String> types = new ArrayList<>(graph.edgeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      types.add(edges.get(Digraph.pair(graph.source(edge), graph.target(edge))));
    }
    return new Pathway(name, title, organism, kind, vertices, graph, types, dropped);
  }

  private Part part(String id) {
    return parts.computeIfAbsent(id, unused -> new Part());
  }

  private void expand(Link link) {
    List<Part> sources = ends(link.from);
    List<Part> targets = ends(link.to);
    if (link.from.role == Role.UNDECLARED || link.to.role == Role.UNDECLARED) {
      count(Omission.LOOSE_ENDS);
    } else if (sources.isEmpty() || targets.isEmpty()) {
      count(Omission.RELATIONS_OF_DROPPED);
    }
    for (Part from : sources) {
      for (Part to : targets) {
        countLink();
        if (from.role != Role.VERTEX || to.role != Role.VERTEX) {
          from.onward.add(new Link(from, to, link.type));
        } else if (from.vertex == to.vertex) {
          count(Omission.SELF_LOOPS);
        } else {
          addEdge(from, to, link.type);
        }
      }
    }
  }

  /** The vertices and relays that a part stands for. Groups may nest, even in a circle. */
  private static List<Part> ends(Part start) {
    if (start.role == Role.VERTEX) {
      return List.of(start);
    }
    List<Part> ends = new ArrayList<>();
    Set<Part> seen = new HashSet<>(List.of(start));
    for (Deque<Part> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      Part part = open.remove();
      switch (part.role) {
        case VERTEX, COMPOUND, JUNCTION -> ends.add(part);
        case GROUP -> {
          for (Part member : part.members) {
            if (seen.add(member)) {
              open.add(member);
            }
          }
        }
        case UNDECLARED, DROPPED -> {}
      }
    }
    return ends;
  }

  private void followRelays(Part start) {
    if (start.onward.isEmpty()) {
      return;
    }
    Set<Part> seen = new HashSet<>(List.of(start));
    for (Deque<Link> open = new ArrayDeque<>(start.onward); !open.isEmpty(); ) {
      Link link = open.remove();
      countLink();
      if (!seen.add(link.to)) {
        continue;
      }
      if (link.to.role == Role.VERTEX) {
        addEdge(start, link.to, link.type);
      } else {
        String type = link.to.role == Role.COMPOUND ? COMPOUND : link.type;
        for (Link next : link.to.onward) {
          open.add(new Link(start, next.to, type));
        }
      }
    }
  }

  private void addEdge(Part from, Part to, String type) {
    long pair = Digraph.pair(from.vertex, to.vertex);
    String known = edges.get(pair);
    if (known == null || known.isEmpty()) {
      edges.put(pair, type);
    } else if (!type.isEmpty() && !type.equals(known)) {
      Set<String> all = new LinkedHashSet<>(List.of((known + ',' + type).split(",")));
      edges.put(pair, String.join(",", all));
    }
  }

  private void countLink() {
    if (++expandedLinks > MAX_LINKS) {
      throw new InputException(
          name
              + " expands to more than "
              + MAX_LINKS
              + " edges, the limit for a pathway. Take it out of the collection.");
    }
  }
}
