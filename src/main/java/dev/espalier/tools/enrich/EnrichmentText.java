package dev.espalier.tools.enrich;

import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.stats.AnnotationCurve.Point;
import dev.espalier.stats.FisherExact;
import dev.espalier.tools.search.result.ShownTree;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredEnrichment.Curve;
import dev.espalier.tools.search.result.StoredEnrichment.Term;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The findings of {@code enrich} as tables for spreadsheets, and in a few lines.
 *
 * @param permuted whether permutations were asked for, which may have been stopped
 */
record EnrichmentText(StoredEnrichment findings, boolean permuted) {
  private static final double USUAL_FDR = 0.05;

  void writeTerms(boolean withGenes, Writer out) throws IOException {
    out.write("term\tname\toverlap\tsize\tp\tfdr" + (withGenes ? "\tgenes" : ""));
    out.write(permuted ? "\tempirical_p\tempirical_fdr\n" : "\n");
    for (Term term : findings.terms()) {
      out.write(Spreadsheets.cell(term.id()) + '\t' + Spreadsheets.cell(term.name()));
      out.write("\t" + term.overlap() + '\t' + term.size());
      out.write('\t' + probability(term.p()) + '\t' + probability(term.fdr()));
      if (withGenes) {
        List<String> names = term.genes().stream().map(ShownTree::quoted).toList();
        out.write('\t' + Spreadsheets.cell(String.join(",", names)));
      }
      if (permuted) {
        out.write(
            term.empirical()
                .map(test -> '\t' + probability(test.p()) + '\t' + probability(test.fdr()))
                .orElse("\t\t"));
      }
      out.write('\n');
    }
  }

  void writeCurves(Writer out) throws IOException {
    out.write("term\tk\tgenes\tannotated\tfraction\n");
    for (Curve curve : findings.curves()) {
      for (Point point : curve.counts().everyPoint()) {
        out.write(Spreadsheets.cell(curve.id()) + '\t' + point.k() + '\t' + point.genes());
        out.write("\t" + point.annotated() + '\t' + Decimals.score(point.fraction()) + '\n');
      }
    }
  }

  /** The summary for trees that have so many genes in all. */
  List<String> summary(int allGenes) {
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "Trees:   %,d, with %,d genes; %,d are in the background.",
            findings.trees(), allGenes, findings.genes()));
    lines.add(format("Against: %s, %,d in all.", findings.background(), findings.backgroundSize()));
    lines.add(
        format(
            "Sets:    %,d tested, %,d overlap, %,d have an FDR of %s or less.",
            findings.tested(),
            findings.terms().size(),
            findings.terms().stream().filter(term -> term.fdr() <= USUAL_FDR).count(),
            USUAL_FDR));
    lines.add(
        "Caution: That FDR takes the genes for independent draws. A tree's genes are neighbors, which share functions, so random labels reach it too. "
            + (findings.shuffles().isPresent()
                ? "Go by empirical_fdr."
                : "For a test, give --permutations 999."));
    findings.shuffles().ifPresent(shuffles -> lines.addAll(summary(shuffles)));
    findings.curves().forEach(curve -> lines.addAll(summary(curve)));
    return lines;
  }

  private List<String> summary(StoredEnrichment.Shuffles shuffles) {
    long significant =
        findings.terms().stream()
            .flatMap(term -> term.empirical().stream())
            .filter(test -> test.fdr() <= USUAL_FDR)
            .count();
    return List.of(
        format(
            "Chance:  %s an empirical FDR of %s or less, against the trees of %s.%s",
            Words.count(significant, "set has", "sets have"),
            USUAL_FDR,
            shuffles.description(),
            USUAL_FDR * (shuffles.count() + 1) < 1
                ? " So few cannot show one; give 19 or more."
                : ""),
        "Null:    " + shuffles.meaning());
  }

  private static List<String> summary(Curve curve) {
    FisherExact test = curve.test();
    int others = test.secondWith() + test.secondWithout();
    Point best = curve.points().get(0);
    return List.of(
        format(
            "Term:    %s holds %.1f%% of the best tree, %.1f%% of all the trees' genes and %.1f%% of"
                + " the background.",
            (curve.id() + ' ' + curve.name()).strip(),
            100 * best.fraction(),
            100 * curve.counts().last().fraction(),
            100 * curve.backgroundShare()),
        others == 0
            ? "Fisher:  no test, as the best tree holds all the genes."
            : format(
                "Fisher:  %d of %d genes in the best tree against %,d of the other %,d: p = %s"
                    + " one-sided, %s two-sided.",
                best.annotated(),
                best.genes(),
                test.secondWith(),
                others,
                probability(test.greater()),
                probability(test.twoSided())));
  }

  private static String probability(double p) {
    return format("%.6g", p);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
