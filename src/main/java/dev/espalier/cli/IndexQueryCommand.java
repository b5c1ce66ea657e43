package dev.espalier.cli;

import dev.espalier.IndexQuery;
import dev.espalier.Operation;
import dev.espalier.tools.index.algorithm.Bound;
import picocli.CommandLine.Command;

/** Asks an index which of its networks align to one query, or to each of a folder. */
@Command(
    name = "query",
    description = "List the networks that align to a query, each with its best alignment.",
    customSynopsis = "espalier index query --index DIR --query FILE --min-score S [OPTION]...",
    footer = {"", "Give at least one of --min-score, --min-share and -k."})
final class IndexQueryCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    IndexQuery query = new IndexQuery();
    flags
        .file("--index DIR", "The index.", query::index)
        .file("--query FILE", "A small network in any format, or a folder of them.", query::query)
        .number("--min-score S", "Networks that score at least S.", query::minScore)
        .number(
            "--min-share F",
            "Networks with at least this share of the best possible score, such as 0.8.",
            query::minShare)
        .count("-k --top K", "The best K networks.", query::top)
        .file(
            "--similarity FILE...",
            "Similarities for new genes, beside the index's own. It may be repeated.",
            query::addSimilarity)
        .text(
            "--bound NAME",
            Bound.class,
            "sound (the default) loses no match; paper, the filter of Gulsoy and Kahveci (2011), may; none aligns every network.",
            query::bound)
        .count(
            "--random-queries N",
            "A p-value for the number of matches, from N random queries.",
            query::randomQueries)
        .file("--out DIR", "Write the results and a report there.", query::outputFolder);
    SharedFlags.engine(flags.section("Running"), query);
    return query;
  }
}
