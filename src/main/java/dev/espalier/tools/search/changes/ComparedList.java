package dev.espalier.tools.search.changes;

import dev.espalier.base.Decimals;
import dev.espalier.network.Network;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Match;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tools.search.result.ListedTree;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.ShownTree;
import dev.espalier.tools.search.result.StoredReading;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * One side of a comparison, whether it was stored or has just been found.
 *
 * @param grammar a built-in grammar's name, or the digest of a grammar's text
 */
record ComparedList(
    List<ListedTree> trees,
    Query query,
    Constraints constraints,
    StoredReading reading,
    String grammar,
    long seed,
    boolean complete) {

  static ComparedList of(StoredSearch result) {
    StoredSearch.Options options = result.options();
    List<RunInputs.Input> files = result.inputs("grammar");
    return new ComparedList(
        result.trees(),
        options.query(),
        options.constraints(),
        StoredReading.of(result),
        files.isEmpty() ? options.grammar() : files.get(0).sha256(),
        result.seed(),
        result.searchEnded());
  }

  static ComparedList of(SearchRun run) {
    Network network = run.inputs().network();
    List<ListedTree> trees = new ArrayList<>(run.trees().size());
    for (ShownTree tree : run.trees()) {
      List<Match.Node> nodes = tree.match().nodes();
      NamedTree shape =
          new NamedTree(
              nodes.stream().map(node -> network.name(node.vertex())).toList(),
              nodes.stream().map(Match.Node::parent).toList());
      trees.add(new ListedTree(trees.size() + 1, tree.score(), tree.text(), shape));
    }
    return new ComparedList(
        trees,
        run.request().query(),
        new Constraints(
            run.inputs().required().names(),
            run.request().counts(),
            run.request().thinning().maxOverlap()),
        new StoredReading(run.request().network().options(), run.request().labelOptions()),
        run.inputs().grammarSource().map(Source::sha256).orElse(run.request().grammar().name()),
        run.request().strategy().seed(),
        run.outcome().complete());
  }

  /** The same search, with only these of its trees. */
  ComparedList with(List<ListedTree> some) {
    return new ComparedList(some, query, constraints, reading, grammar, seed, complete);
  }

  /** What makes a comparison with the older list say less about the data than it seems to. */
  List<String> warningsAgainst(ComparedList old) {
    List<String> warnings = new ArrayList<>();
    if (query.distinct() != old.query.distinct()) {
      warnings.add(
          "The old search had --distinct "
              + old.distinctName()
              + " and the new one has "
              + distinctName()
              + ". Trees are matched by "
              + distinctName()
              + ".");
    }
    List<String> differences = new ArrayList<>();
    if (!grammar.equals(old.grammar)) {
      differences.add("the grammar");
    }
    Map<String, String> before = old.flags();
    Map<String, String> now = flags();
    Set<String> names = new LinkedHashSet<>(now.keySet());
    names.addAll(before.keySet());
    for (String flag : names) {
      String was = before.getOrDefault(flag, "not given");
      String is = now.getOrDefault(flag, "not given");
      if (!is.equals(was)) {
        differences.add(flag + " (" + was + ", now " + is + ")");
      }
    }
    if (!differences.isEmpty()) {
      warnings.add(
          "The two searches differ in "
              + String.join(", ", differences)
              + ", so not every change need come from the data.");
    }
    if (!old.complete) {
      warnings.add("The old search was interrupted, so a new tree may be one it had not reached.");
    }
    if (!complete) {
      warnings.add("The new search was interrupted, so a gone tree may be one it had not reached.");
    }
    return warnings;
  }

  boolean directed() {
    return reading.network().directed();
  }

  private String distinctName() {
    return query.distinct().name().toLowerCase(Locale.ROOT);
  }

  private Map<String, String> flags() {
    Scoring scoring = query.scoring();
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put("--directed", directed() ? "on" : "off");
    flags.putAll(reading.flags());
    flags.put("--min-size", Integer.toString(query.minSize()));
    flags.put("-m", Integer.toString(query.maxSize()));
    flags.put("-k", Integer.toString(query.top()));
    double minScore = query.minScore();
    flags.put("--min-score", Double.isFinite(minScore) ? Decimals.shortest(minScore) : "none");
    flags.put("--vertex-factor", Decimals.shortest(scoring.vertexFactor()));
    flags.put("--edge-factor", Decimals.shortest(scoring.edgeFactor()));
    flags.put("--rule-factor", Decimals.shortest(scoring.ruleFactor()));
    flags.put("--hub-penalty", Decimals.shortest(scoring.hubPenalty()));
    flags.put("--vertex-cost", Decimals.shortest(scoring.vertexCost()));
    flags.put("--edge-transform", scoring.logEdges() ? "log" : "none");
    flags.put("--mean", scoring.mean() ? "on" : "off");
    flags.putAll(constraints.flags());
    flags.put("--max-overlap", Decimals.shortest(constraints.maxOverlap()));
    flags.put("--seed", Long.toString(seed));
    return flags;
  }
}
