package dev.espalier.tools.search.changes;

import dev.espalier.solver.NamedTree;
import dev.espalier.tools.search.changes.Reason.Cause;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.result.ListedTree;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;

/** The new, gone, rescored and moved trees between two results, and why each gone tree went. */
public final class Changes {
  /** The first line of changes.tsv. */
  public static final String HEADER = Change.HEADER + "\treason\n";

  private static final int EXAMPLES = 5;

  /** The summary gives a tree of more vertices by its size and its root. */
  private static final int MOST_SPELLED_OUT = 32;

  private final TreePairing pairing;

  /** One for each gone tree, in their order. */
  private final List<Reason> reasons;

  private final Shares genes;
  private final List<String> warnings;

  private Changes(TreePairing pairing, Shares genes, List<Reason> reasons, List<String> warnings) {
    this.genes = genes;
    this.pairing = pairing;
    this.reasons = reasons;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Compares a stored result with a search that has just ended. The old folder is not read again
   * afterwards, so the new result may replace it.
   *
   * @param score a tree's score under the new inputs, as in {@link AvailableInputs}
   */
  public static Changes between(
      StoredSearch old, SearchRun run, Function<NamedTree, OptionalDouble> score) {
    ComparedList before = ComparedList.of(old);
    ComparedList now = ComparedList.of(run);
    TreePairing pairing = TreePairing.of(before, now);
    SearchInputs inputs = run.inputs();
    // The search's own scores cannot tell a tree below --min-score from one that does not match.
    AvailableInputs evidence =
        Double.isFinite(now.query().minScore())
            ? AvailableInputs.of(
                inputs.network(), inputs.labels(), inputs.grammar(), now.query(), now.constraints())
            : AvailableInputs.full(inputs.network(), score);
    return new Changes(
        pairing,
        Shares.ofGenes(before, now),
        explain(pairing, now, evidence),
        now.warningsAgainst(before));
  }

  /**
   * Compares two stored results. The reasons come from the new folder's changes.tsv if that lists
   * the same changes, and otherwise from as many of the new search's inputs as can be found.
   */
  public static Changes between(StoredSearch old, StoredSearch current, MovedInputs moved) {
    ComparedList before = ComparedList.of(old);
    ComparedList now = ComparedList.of(current);
    TreePairing pairing = TreePairing.of(before, now);
    Shares genes = Shares.ofGenes(before, now);
    List<String> warnings = new ArrayList<>(now.warningsAgainst(before));
    if (pairing.gone().isEmpty()) {
      return new Changes(pairing, genes, List.of(), warnings);
    }
    Optional<List<Reason>> stored = StoredReasons.find(current.folder(), pairing.changes());
    if (stored.isPresent()) {
      return new Changes(pairing, genes, stored.get(), warnings);
    }
    AvailableInputs evidence = InputFinder.gather(current, moved);
    List<Reason> reasons = explain(pairing, now, evidence);
    if (reasons.stream().anyMatch(reason -> reason.cause() == Cause.UNKNOWN)) {
      evidence.lack().ifPresent(lack -> warnings.add("Why some trees went is unknown. " + lack));
    }
    return new Changes(pairing, genes, reasons, warnings);
  }

  private static List<Reason> explain(
      TreePairing pairing, ComparedList now, AvailableInputs evidence) {
    WhyTreesWent causes = new WhyTreesWent(now, evidence);
    List<Reason> reasons = new ArrayList<>();
    for (ListedTree tree : pairing.gone()) {
      Integer same = pairing.mergedInto().get(tree.rank());
      reasons.add(
          same == null
              ? causes.why(tree.shape())
              : new Reason(Cause.MERGED, "it now counts as the tree at rank " + same));
    }
    return reasons;
  }

  private boolean isEmpty() {
    return pairing.changes().isEmpty();
  }

  /** Where the two searches are not comparable, and what could not be found out. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes changes.tsv: the six columns and the reason. */
  public void write(Writer out) throws IOException {
    out.write(HEADER);
    Iterator<Reason> reason = reasons.iterator();
    for (Change change : pairing.changes()) {
      out.write(change.row() + '\t' + (change.kind() == Change.Kind.GONE ? reason.next() : ""));
      out.write('\n');
    }
  }

  void writeWithoutReasons(Writer out) throws IOException {
    out.write(Change.HEADER + '\n');
    for (Change change : pairing.changes()) {
      out.write(change.row() + '\n');
    }
  }

  /**
   * The counts, why the first few gone trees went, and the genes. The warnings are not among the
   * lines.
   */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of("Changes: " + counts()));
    if (!reasons.isEmpty()) {
      lines.addAll(goneSummary());
    }
    if (!isEmpty()) {
      lines.addAll(genes.geneSummary());
    }
    return List.copyOf(lines);
  }

  String counts() {
    if (isEmpty()) {
      return "None. Every tree has the same rank and score.";
    }
    StringJoiner kinds = new StringJoiner(", ", "", "; " + pairing.unchanged() + " unchanged.");
    for (Change.Kind kind : Change.Kind.values()) {
      long count = pairing.changes().stream().filter(change -> change.kind() == kind).count();
      kinds.add(count + " " + kind.label);
    }
    return kinds.toString();
  }

  private List<String> goneSummary() {
    Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
    reasons.forEach(reason -> counts.merge(reason.cause(), 1, Integer::sum));
    StringJoiner causes = new StringJoiner(", ", "Gone:    ", ".");
    counts.forEach((cause, count) -> causes.add(count + " " + cause.phrase));
    List<String> lines = new ArrayList<>(List.of(causes.toString()));
    List<ListedTree> gone = pairing.gone();
    for (int i = 0; i < Math.min(EXAMPLES, gone.size()); i++) {
      ListedTree tree = gone.get(i);
      lines.add("         Rank " + tree.rank() + ", " + abridged(tree) + ": " + reasons.get(i));
    }
    if (gone.size() > EXAMPLES) {
      lines.add("         And " + (gone.size() - EXAMPLES) + " more.");
    }
    return lines;
  }

  private static String abridged(ListedTree tree) {
    List<String> vertices = tree.shape().vertices();
    return vertices.size() <= MOST_SPELLED_OUT
        ? tree.text()
        : vertices.size() + " vertices from " + vertices.get(0);
  }
}
