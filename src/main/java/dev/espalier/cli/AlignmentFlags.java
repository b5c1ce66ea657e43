package dev.espalier.cli;

import dev.espalier.read.networks.NetworkFile;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignSettings;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags that {@code align} and {@code consensus} share. */
final class AlignmentFlags {
  @ArgGroup(heading = "%nThe network to search:%n", validate = false, order = 2)
  NetworkFlags network = new NetworkFlags();

  @ArgGroup(heading = "%nSimilarity:%n", validate = false, order = 3)
  SimilarityFlags similarity = new SimilarityFlags();

  @ArgGroup(heading = "%nScore:%n", validate = false, order = 4)
  ScoringFlags scoring = new ScoringFlags();

  @ArgGroup(heading = "%nMethod:%n", validate = false, order = 5)
  Method method = new Method();

  @ArgGroup(heading = "%nOutput:%n", validate = false, order = 6)
  Output output = new Output();

  static final class Method extends EngineFlags {
    @Option(
        names = "--plan",
        paramLabel = "PLAN",
        description =
            "For trees. auto (default): whatever is fastest. exact: the exact pass alone. color: color coding alone. paper: the same with QNet's palette.")
    Plan plan = Plan.AUTO;

    @Option(
        names = "--epsilon",
        paramLabel = "E",
        description =
            "Allowed chance of missing a best alignment (default: "
                + AlignmentSearch.DEFAULT_EPSILON
                + ").")
    double epsilon = AlignmentSearch.DEFAULT_EPSILON;

    @Option(
        names = "--colors",
        paramLabel = "C",
        description = "Color coding with C colors; implies --plan color.")
    @Nullable Integer colors;

    Strategy strategy() {
      return strategy(plan, epsilon, colors == null ? OptionalInt.empty() : OptionalInt.of(colors));
    }
  }

  static final class Output {
    @Option(
        names = "--out",
        paramLabel = "DIR",
        description =
            "Write results.tsv, report.html and more there (default: the table on standard output).")
    @Nullable Location folder;

    @Option(
        names = {"-q", "--quiet"},
        description = Console.QUIET)
    boolean quiet;
  }

  /** Finds what can be found wrong with the flags before any file is read. */
  void check() {
    network.files();
    similarity.files();
    similarity.options();
    scoring.scoring(1, 1, 1);
    method.strategy();
  }

  /** Locks the result folder, if one is asked for. */
  @Nullable ResultFolder prepare(List<ResultFile> files) {
    List<ResultFile> coming = new ArrayList<>(files);
    coming.add(Page.FILE);
    return output.folder == null ? null : ResultFolder.prepare(output.folder, coming);
  }

  /** Reads the similarities between the query's genes and the network. */
  AlignInputs species(
      NetworkFile target, Optional<NetworkFile> source, Predicate<String> isQueryGene) {
    return new AlignInputs(
        target,
        network.options(),
        source,
        AlignInputs.readSimilarities(
            similarity.files(), similarity.options(), target, isQueryGene));
  }

  AlignSettings settings(AlignInputs species) {
    return new AlignSettings(
        scoring.scoring(species.similarity().similarities(), species.network().network()),
        similarity.options(),
        method.strategy());
  }

  /** Writes the files with the page, and returns a line for the summary. */
  static String write(ResultFolder folder, Map<ResultFile, Content> files, Page page) {
    Map<ResultFile, Content> all = new HashMap<>(files);
    all.put(Page.FILE, page);
    folder.write(all, List.of());
    return "Wrote:   " + folder.location() + "; open " + Page.FILE.name() + " there.";
  }
}
