package dev.espalier.tools.enrich;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.names.NameMatcher;
import dev.espalier.stats.AnnotationCurve;
import dev.espalier.stats.Enrichment;
import dev.espalier.tools.search.result.ListedTree;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredEnrichment.Curve;
import dev.espalier.tools.search.result.StoredEnrichment.Finding;
import dev.espalier.tools.search.result.StoredEnrichment.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** The genes of the best trees, set against gene sets and a background. */
public final class EnrichedTrees {
  /**
   * Which sets are tested, by their number of genes in the background.
   *
   * @param fewest at least 1
   */
  public record SetSizes(int fewest, int most) {
    public SetSizes {
      if (fewest < 1 || most < fewest) {
        throw new InputException(
            "--min-set-size is " + fewest + ". Give 1 or more, and no more than --max-set-size.");
      }
    }
  }

  private static final int TERMS_OF_FINDING = 3;

  private final List<List<String>> trees;
  private final GeneSetFile sets;
  private final Background background;
  private final NavigableSet<String> genes = new TreeSet<>();
  private final List<String> outside;

  /**
   * Takes the trees, best first.
   *
   * @throws InputException if there are some, but the sets or the background have another kind of
   *     names
   */
  public EnrichedTrees(List<ListedTree> best, GeneSetFile sets, Background background) {
    trees = best.stream().map(tree -> tree.shape().vertices()).toList();
    this.sets = sets;
    this.background = background;
    trees.forEach(genes::addAll);
    outside = genes.stream().filter(gene -> !background.genes().contains(gene)).toList();
    // If the sets hold other genes of the background, the names are of the right kind.
    boolean comparable =
        !background.genes().isEmpty()
            && outside.stream().anyMatch(background.unannotated()::contains);
    if (!genes.isEmpty() && outside.size() == genes.size() && !comparable) {
      throw new InputException(
          "No gene of the trees, such as "
              + Words.excerpt(genes.first())
              + ", is among "
              + background.description()
              + ". Check that "
              + sets.source().name()
              + " and the background use the same kind of names."
              + "\n  The sets name:   "
              + Words.examples(sets.sets().genes())
              + "\n  They were read:  "
              + String.join(", ", sets.layout().columns())
              + "\n  The trees have:  "
              + Words.examples(genes)
              + (hints().isEmpty() ? "" : "\n" + String.join(" ", hints())));
    }
  }

  /**
   * Tests the sets, and draws the curves of the chosen ones.
   *
   * @param findings trees that are also tested alone
   */
  public StoredEnrichment test(SetSizes sizes, List<GeneSet> chosen, List<ListedTree> findings) {
    List<GeneSet> tested =
        sets.sets().sets().stream()
            .filter(set -> size(set) >= sizes.fewest() && size(set) <= sizes.most())
            .toList();
    Enrichment enrichment =
        new Enrichment(tested.stream().map(GeneSet::members).toList(), background.genes());
    return new StoredEnrichment(
        sets.source().name(),
        sets.source().sha256(),
        background.description(),
        enrichment.backgroundSize(),
        trees.size(),
        genes.size() - outside.size(),
        enrichment.testedSets(),
        enrichment.test(genes).stream().map(test -> term(test, tested, genes)).toList(),
        trees.isEmpty() ? List.of() : chosen.stream().map(this::curve).toList(),
        findings.stream().map(tree -> describe(tree, enrichment, tested)).toList());
  }

  /** Gene sets nest, so a term is left out if a better one has much the same genes of the tree. */
  private Finding describe(ListedTree tree, Enrichment enrichment, List<GeneSet> tested) {
    Set<String> own = new HashSet<>(tree.shape().vertices());
    List<Term> terms = new ArrayList<>();
    for (Enrichment.Finding test : enrichment.test(own)) {
      if (terms.size() < TERMS_OF_FINDING && test.overlap() > 1) {
        Term term = term(test, tested, own);
        if (terms.stream().noneMatch(better -> areAlike(better, term))) {
          terms.add(term);
        }
      }
    }
    return new Finding(tree.rank(), terms);
  }

  /** Whether they share more than two thirds of the genes that either has. */
  private static boolean areAlike(Term one, Term other) {
    long shared = one.genes().stream().filter(other.genes()::contains).count();
    return 3 * shared > 2 * (one.overlap() + other.overlap() - shared);
  }

  private Term term(Enrichment.Finding test, List<GeneSet> tested, Set<String> drawn) {
    GeneSet set = tested.get(test.set());
    List<String> shared =
        set.members().stream()
            .filter(drawn::contains)
            .filter(background.genes()::contains)
            .sorted()
            .toList();
    return new Term(set.name(), set.description(), test.size(), test.p(), test.fdr(), shared);
  }

  /** How many genes the trees have, in the background or not. */
  int geneCount() {
    return genes.size();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(sets.warnings());
    if (trees.isEmpty()) {
      warnings.add("the result has no trees, so there is nothing to test.");
    }
    if (2 * outside.size() > genes.size()) {
      warnings.add(
          outside.size()
              + " of the trees' "
              + genes.size()
              + " genes are not in the background, and count in no test. For a file of few sets,"
              + " add --keep-unannotated.");
    }
    warnings.addAll(hints());
    return warnings;
  }

  private List<String> hints() {
    Set<String> annotated = sets.sets().genes();
    List<String> unmatched = genes.stream().filter(gene -> !annotated.contains(gene)).toList();
    return new NameMatcher(annotated).hints("a gene of the sets", unmatched);
  }

  private long size(GeneSet set) {
    return set.members().stream().filter(background.genes()::contains).count();
  }

  private Curve curve(GeneSet set) {
    return new Curve(
        set.name(),
        set.description(),
        (double) size(set) / background.genes().size(),
        AnnotationCurve.of(trees, new HashSet<>(set.members())));
  }
}
