package dev.espalier.cli;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.SetChoice;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.tools.enrich.Background;
import dev.espalier.tools.enrich.EnrichedTrees;
import dev.espalier.tools.enrich.EnrichedTrees.SetSizes;
import dev.espalier.tools.enrich.EnrichmentText;
import dev.espalier.tools.search.changes.MovedInputs;
import dev.espalier.tools.search.changes.StoredNetwork;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.result.ListedTree;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Tests a result's genes against gene sets. */
@Command(
    name = "enrich",
    description = "Test the genes of a result's trees against gene sets.",
    customSynopsis = "espalier enrich DIR --sets GMT [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "The background is the network's vertices that are in some set, so the search's",
      "network is read again. The findings are added to DIR/report.html.",
      "",
      "Example:",
      "  espalier enrich cascades --sets go.gmt --top 100 --term GO:0002376"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the mixin, the sets and the spec.
final class EnrichCommand implements Callable<Integer> {
  @Option(
      names = "--sets",
      required = true,
      paramLabel = "FILE",
      description = "Gene sets: GMT, GAF, or a table gene, set.")
  Location setFile;

  @Mixin BestTrees best;

  @Option(
      names = "--term",
      paramLabel = "NAME",
      description =
          "Follow this set's share from k = 1 on, and test the best tree against the rest. May be repeated.")
  List<String> terms = new ArrayList<>();

  @Option(names = "--curve", description = "Print that share for each k, instead of the tests.")
  boolean curve;

  @Option(names = "--genes", description = "Add a column with each set's genes in the trees.")
  boolean genes;

  @Option(
      names = "--background",
      paramLabel = "FILE",
      description =
          "Compare with the genes of this list or table; with --network, those in the network.")
  @Nullable Location backgroundFile;

  @Option(names = "--keep-unannotated", description = "Keep genes of no set in the background.")
  boolean keepUnannotated;

  @Option(names = "--min-set-size", paramLabel = "N", description = "Test no smaller sets.")
  int minSetSize = 1;

  @Option(names = "--max-set-size", paramLabel = "N", description = "Test no larger sets.")
  int maxSetSize = Integer.MAX_VALUE;

  @Option(names = "--network", paramLabel = "FILE", description = "The search's network, if moved.")
  List<Location> networks = new ArrayList<>();

  @Option(names = "--map", paramLabel = "FILE", description = "Its mapping table, if moved.")
  @Nullable Location map;

  @Option(names = "--exclude", paramLabel = "FILE", description = "Its excluded names, if moved.")
  @Nullable Location excluded;

  @Option(names = "--no-save", description = "Leave DIR as it is.")
  boolean noSave;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    if (curve && terms.isEmpty()) {
      throw new InputException("--curve needs a set to follow. Name one with --term.");
    }
    SetSizes sizes = new SetSizes(minSetSize, maxSetSize);
    try (Console console = new Console(spec, quiet)) {
      StoredSearch result = best.open(console);
      Optional<NetworkFile> network = network(result);
      NameMap names = network.map(NetworkFile::names).orElse(NameMap.NONE);
      GeneSetFile sets = GeneSetReader.read(setFile, names);
      Background all = background(network, names);
      List<ListedTree> trees = result.trees().stream().limit(best.top).toList();
      EnrichedTrees enriched =
          new EnrichedTrees(trees, sets, keepUnannotated ? all : all.annotatedBy(sets.sets()));
      console.warn(enriched.warnings());
      StoredEnrichment findings =
          enriched.test(
              sizes,
              terms.stream().map(term -> SetChoice.of(sets, term, "--term")).distinct().toList());
      EnrichmentText text = new EnrichmentText(findings);
      List<String> summary = new ArrayList<>(text.summary(enriched.geneCount()));
      if (!noSave) {
        summary.addAll(save(findings, result, console));
      }
      console.print(curve ? text::writeCurves : out -> text.writeTerms(genes, out));
      console.summarize(summary);
    }
    return ExitCode.OK;
  }

  /** A background of the user's own needs no network, unless it translated the names. */
  private Optional<NetworkFile> network(StoredSearch result) {
    if (backgroundFile != null
        && networks.isEmpty()
        && result.inputs(NetworkFile.MAP_ROLE).isEmpty()) {
      return Optional.empty();
    }
    MovedInputs moved =
        new MovedInputs(
            networks,
            List.of(),
            Optional.empty(),
            Optional.ofNullable(map),
            Optional.ofNullable(excluded));
    return Optional.of(StoredNetwork.of(result, moved));
  }

  private Background background(Optional<NetworkFile> network, NameMap names) {
    if (backgroundFile == null) {
      return Background.of(network.orElseThrow().network());
    }
    Background own = Background.read(backgroundFile, names);
    return networks.isEmpty() ? own : own.within(network.orElseThrow().network());
  }

  /**
   * The table matters more than the report, so a folder that is read-only or busy stops nothing.
   */
  private static List<String> save(
      StoredEnrichment findings, StoredSearch result, Console console) {
    try (ResultFolder folder =
        ResultFolder.prepare(result.folder(), List.of(StoredEnrichment.FILE))) {
      folder.write(Map.of(StoredEnrichment.FILE, findings.content(result)), List.of());
      // Read again under the lock, as a search may have replaced the result since.
      return SearchPage.of(StoredSearch.read(result.folder())).writeTo(folder);
    } catch (InputException e) {
      console.warn(List.of("the findings were not added to the report. " + e.getMessage()));
      return List.of();
    }
  }
}
