package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.read.table.Column;
import dev.espalier.read.table.ColumnProfile.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Finds the columns that may hold the ends of the edges. The strongest kind of evidence decides:
 * the usual headings; then headings that pair up, or Cytoscape's names of edges; then the values.
 */
final class EdgeEnds {
  /** Whole numbers beside names are identifiers only if some have so many digits. */
  private static final int ID_DIGITS = 3;

  /** One reading. The two are the same column if it holds names like "A (pp) B". */
  record Pair(int source, int target) {
    boolean is(int first, int second) {
      return Math.min(source, target) == first && Math.max(source, target) == second;
    }

    boolean has(int column) {
      return source == column || target == column;
    }
  }

  private final EdgeSample sample;
  private final Collection<Integer> taken;

  /** The first column, after any row numbers that have no heading. */
  private final int first;

  /** Whether a header that has one of the usual headings vouches for the usual order. */
  private final boolean ordered;

  /** The columns that flags gave another role are {@code taken}. */
  EdgeEnds(EdgeSample sample, Collection<Integer> taken, int first, boolean ordered) {
    this.sample = sample;
    this.taken = taken;
    this.first = first;
    this.ordered = ordered;
  }

  /** The readings that fit best, given the ends that flags chose. Each may be absent. */
  List<Pair> readings(int source, int target) {
    List<Integer> sources = source == ABSENT ? headed(Column.SOURCE, target) : List.of(source);
    List<Integer> targets = target == ABSENT ? headed(Column.TARGET, source) : List.of(target);
    List<Pair> pairs = new ArrayList<>();
    for (int from : sources) {
      for (int to : targets) {
        pairs.add(new Pair(from, to));
      }
    }
    if (!pairs.isEmpty()) {
      return pairs.size() == 1 && source == ABSENT ? withRival(pairs.get(0)) : pairs;
    }
    if (source != ABSENT || target != ABSENT) {
      return partners(source, target);
    }
    pairs = byHeadings();
    return pairs.isEmpty() ? byValues() : pairs;
  }

  /** The columns that hold names, by their values and not against their headings. */
  List<Integer> names() {
    List<Integer> names = new ArrayList<>();
    for (int i = 0; i < sample.judged(); i++) {
      if (sample.kind(i) == Kind.NAMES && !holdsOther(i) && !sample.holdsProse(i)) {
        names.add(i);
      }
    }
    return names;
  }

  /** The column's own name wins over a synonym. */
  private List<Integer> headed(Column column, int other) {
    List<Integer> named = new ArrayList<>();
    List<Integer> meant = new ArrayList<>();
    for (int i = 0; i < sample.headings.size(); i++) {
      if (i != other && !taken.contains(i) && column.isMeantBy(sample.heading(i))) {
        (Column.plain(sample.heading(i)).equals(column.toString()) ? named : meant).add(i);
      }
    }
    return named.isEmpty() ? meant : named;
  }

  /** In "tf, target, source", the source is the database that a row came from. */
  private List<Pair> withRival(Pair pair) {
    int rival = pair.target - 1;
    if (pair.source < pair.target
        || sample.share(pair.source, pair.target)
        || !names().contains(rival)) {
      return List.of(pair);
    }
    Pair other = new Pair(rival, pair.target);
    if (EdgeHeadings.meansSource(sample.heading(rival)) || sample.share(rival, pair.target)) {
      return List.of(other);
    }
    return EdgeHeadings.meansNames(sample.heading(rival)) ? List.of(other, pair) : List.of(pair);
  }

  /** The readings of a table in which a flag chose one end. */
  private List<Pair> partners(int source, int target) {
    int chosen = Math.max(source, target);
    if (sample.holdsEdgeNames(chosen)) {
      return List.of(new Pair(chosen, chosen));
    }
    List<Pair> pairs = twins();
    pairs.removeIf(pair -> !pair.has(chosen));
    if (pairs.isEmpty() && (source == first || target == first + 1) && usualFits(names())) {
      pairs.add(new Pair(first, first + 1));
    }
    List<Integer> others = names();
    if (!pairs.isEmpty()) {
      others.clear();
      pairs.forEach(pair -> others.add(pair.source + pair.target - chosen));
    }
    return others.stream()
        .filter(other -> other != chosen)
        .map(other -> source == ABSENT ? new Pair(other, target) : new Pair(source, other))
        .toList();
  }

  private List<Pair> byHeadings() {
    List<Pair> twins = twins();
    List<Pair> pairs = new ArrayList<>();
    boolean secondIsTwin = false;
    for (Pair pair : twins) {
      String heading = sample.heading(pair.source);
      boolean ofNames = EdgeHeadings.meansNames(heading) || Column.plain(heading).length() < 3;
      boolean numbered = !EdgeHeadings.meansNames(heading) && sample.isWhole(pair.source);
      if (pair.has(first) && (ofNames || pair.is(first, first + 1)) && !numbered) {
        return List.of(pair);
      } else if (ofNames && !numbered) {
        pairs.add(pair);
        secondIsTwin |= pair.has(first + 1);
      }
    }
    int named = edgeNames();
    if (named != ABSENT) {
      return List.of(new Pair(named, named));
    }
    if (pairs.isEmpty()) {
      return byRoles();
    }
    return !secondIsTwin && headsNames(first) && headsNames(first + 1) && usualFits(names())
        ? List.of()
        : pairs;
  }

  /** The pairs like "Gene A, Gene B" whose values may be names. */
  private List<Pair> twins() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < Math.min(sample.judged(), sample.headings.size()); i++) {
      for (int j = i + 1; j < sample.judged() && mayBeEnd(i); j++) {
        if (EdgeHeadings.areTwins(sample.heading(i), sample.heading(j)) && mayBeEnd(j)) {
          pairs.add(new Pair(i, j));
        } else if (EdgeHeadings.areTwins(sample.heading(j), sample.heading(i)) && mayBeEnd(j)) {
          // "Gene B, Gene A" in front is read in its order, unless the words give the direction.
          boolean inFront = i == first && j == first + 1;
          pairs.add(inFront ? oriented(i, j) : new Pair(j, i));
        }
      }
    }
    return pairs;
  }

  /** Pairs like "kinase, substrate". */
  private List<Pair> byRoles() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < sample.judged(); i++) {
      for (int j = 0; j < sample.judged() && EdgeHeadings.meansSource(sample.heading(i)); j++) {
        if (EdgeHeadings.meansTarget(sample.heading(j)) && mayBeEnd(i) && mayBeEnd(j)) {
          pairs.add(new Pair(i, j));
        }
      }
    }
    for (Pair pair : pairs) {
      if (pair.is(first, first + 1)) {
        return List.of(pair);
      }
    }
    return pairs;
  }

  private int edgeNames() {
    int found = ABSENT;
    for (int i = sample.judged() - 1; i >= 0; i--) {
      boolean headed = sample.width == 1 || Column.plain(sample.heading(i)).endsWith("name");
      if (!taken.contains(i) && sample.holdsEdgeNames(i) && (headed || names().size() < 2)) {
        found = i;
      }
    }
    return found;
  }

  private List<Pair> byValues() {
    List<Integer> names = names();
    List<Pair> all = pairsOf(names);
    List<Pair> sharing = new ArrayList<>();
    List<Pair> headed = new ArrayList<>();
    for (Pair pair : all) {
      if (sample.share(pair.source, pair.target)) {
        sharing.add(pair);
      } else if (headsNames(pair.source) && headsNames(pair.target)) {
        headed.add(pair);
      }
    }
    List<Pair> others = !sharing.isEmpty() ? sharing : headed.isEmpty() ? all : headed;
    if (!usualFits(names)) {
      // Small numbers beside names may be those of rows or clusters, or vertices after all.
      boolean open = ordered && sharing.isEmpty() && headed.isEmpty() && !others.isEmpty();
      if (open && mayBeEnd(first) && mayBeEnd(first + 1)) {
        others.add(oriented(first, first + 1));
      }
      return others;
    }
    Pair usual = oriented(first, first + 1);
    boolean usualIsHeaded =
        (headsNames(first) && headsNames(first + 1))
            || EdgeHeadings.areTwins(sample.heading(first), sample.heading(first + 1));
    // Row numbers, counts and flags have values in common by chance.
    boolean byChance = names.size() > 1 && sample.profile(first).isNumeric() && !usualIsHeaded;
    if (sample.share(first, first + 1) && !(byChance && (!ordered || !sharing.isEmpty()))) {
      return List.of(usual);
    }
    if (!sharing.isEmpty()) {
      boolean apart = usualIsHeaded;
      for (Pair pair : sharing) {
        apart &= !pair.has(first) && !pair.has(first + 1);
      }
      return apart ? List.of(usual) : sharing;
    }
    boolean numbersRows = sample.kind(first) == Kind.ROW_NUMBERS && names.size() > 1;
    if (usualIsHeaded) {
      return List.of(usual);
    } else if (!headsOther(first) && !headsOther(first + 1)) {
      return (ordered || names.size() < 2) && !numbersRows ? List.of(usual) : others;
    } else if (sample.profile(first).isNumeric() || sample.profile(first + 1).isNumeric()) {
      return others;
    }
    // A heading speaks against the usual order, which only other headings can overrule.
    if (headed.isEmpty() && (ordered || others.isEmpty())) {
      others.add(usual);
    }
    return others;
  }

  /** The pairs of these columns of names; if they are too few, also of those with identifiers. */
  private List<Pair> pairsOf(List<Integer> names) {
    List<Integer> pool = new ArrayList<>();
    for (int i = 0; i < sample.judged(); i++) {
      if (names.contains(i) || (names.size() < 2 && holdsIds(i))) {
        pool.add(i);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < pool.size(); i++) {
      for (int j = i + 1; j < pool.size(); j++) {
        pairs.add(oriented(pool.get(i), pool.get(j)));
      }
    }
    return pairs;
  }

  /** Whether the values of the first two columns may be names. */
  private boolean usualFits(List<Integer> names) {
    int second = first + 1;
    if (second >= sample.width || taken.contains(first) || taken.contains(second)) {
      return false;
    }
    for (int i = first; i <= second; i++) {
      boolean flags = !sample.profile(i).isNumeric() && sample.kind(i) != Kind.NAMES;
      if (Column.isKnown(sample.heading(i), List.of(Column.WEIGHT, Column.TYPE))
          || (flags && sample.profile(i).values().size() > 2)) {
        return false;
      }
    }
    boolean firstNumeric = sample.profile(first).isNumeric();
    if (firstNumeric == sample.profile(second).isNumeric()) {
      return !firstNumeric
          || (sample.isWhole(first) && sample.isWhole(second))
          || sample.share(first, second);
    }
    int numbers = firstNumeric ? first : second;
    int text = firstNumeric ? second : first;
    boolean repeats = sample.profile(text).distinct() < sample.profile(text).values().size();
    return sample.isWhole(numbers)
        && (headsNames(numbers)
            || EdgeHeadings.areTwins(sample.heading(first), sample.heading(second))
            || ((ordered || names.size() < 2) && (holdsIds(numbers) || repeats)));
  }

  /** Whether the values are numbers like Entrez's, and not those of rows or clusters. */
  private boolean holdsIds(int column) {
    if (sample.kind(column) == Kind.WHOLE_NUMBERS && !holdsOther(column)) {
      for (String value : sample.profile(column).values()) {
        if (value.length() >= ID_DIGITS || headsNames(column)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayBeEnd(int column) {
    return !taken.contains(column)
        && !headsOther(column)
        && (sample.kind(column) == Kind.NAMES || sample.isWhole(column));
  }

  private boolean headsNames(int column) {
    String heading = sample.heading(column);
    return EdgeHeadings.meansNames(heading) && !EdgeHeadings.meansOther(heading);
  }

  private boolean headsOther(int column) {
    return EdgeHeadings.meansOther(sample.heading(column));
  }

  private boolean holdsOther(int column) {
    return taken.contains(column)
        || headsOther(column)
        || sample.holdsTypes(column)
        || (column > first + 1 && sample.holdsDirections(column));
  }

  /** In the order of the columns, unless the second heading speaks of a source. */
  private Pair oriented(int one, int other) {
    boolean reversed =
        EdgeHeadings.meansSource(sample.heading(other))
            && EdgeHeadings.meansTarget(sample.heading(one));
    return reversed || Column.SOURCE.isMeantBy(sample.heading(other))
        ? new Pair(other, one)
        : new Pair(one, other);
  }
}
