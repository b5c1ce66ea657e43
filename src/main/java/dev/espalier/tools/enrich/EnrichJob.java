package dev.espalier.tools.enrich;

import dev.espalier.base.InputException;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.KnownNames;
import dev.espalier.read.labels.Ontology;
import dev.espalier.read.labels.SetChoice;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.Page;
import dev.espalier.tool.ResultWriter;
import dev.espalier.tools.search.changes.MovedInputs;
import dev.espalier.tools.search.changes.StoredNetwork;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.result.Findings;
import dev.espalier.tools.search.result.ListedTree;
import dev.espalier.tools.search.result.Recurrence;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tests the genes of a search's best trees against gene sets.
 *
 * @param ontology carries the sets' genes up to their ancestors
 * @param terms the sets whose share is followed from the best tree on
 * @param curve whether the table shows those shares, in place of the tests
 * @param genes whether the tests list each set's genes
 * @param background the user's own, in place of the network
 * @param save whether the findings are added to the folder and its page
 */
public record EnrichJob(
    Location folder,
    int top,
    Location sets,
    Optional<Location> ontology,
    EnrichPermutations permutations,
    EnrichedTrees.SetSizes sizes,
    List<String> terms,
    boolean curve,
    boolean genes,
    Optional<Location> background,
    boolean keepUnannotated,
    MovedInputs moved,
    boolean save) {
  private static final int MOST_FINDINGS = 100;

  public EnrichJob {
    if (curve && terms.isEmpty()) {
      throw new InputException("--curve needs a set to follow. Name one with --term.");
    }
    if (curve && permutations.count() > 0) {
      throw new InputException(
          "--curve prints no tests, so it has no columns for --permutations. Drop one of the two.");
    }
  }

  public JobResult run(JobContext job) {
    StoredSearch result = StoredSearch.readBest(folder, top, job);
    permutations.check(result);
    Optional<Ontology> known = ontology.map(Ontology::read);
    Optional<NetworkFile> network = network(result);
    NameMap names = network.map(NetworkFile::names).orElse(NameMap.NONE);
    Background all = background(network, names);
    GeneSetFile direct =
        GeneSetReader.read(sets, KnownNames.of(all.genes()::contains, names), names);
    GeneSetFile setFile = known.map(terms -> InheritedSets.of(direct, terms)).orElse(direct);
    List<ListedTree> trees = result.trees().stream().limit(top).toList();
    job.report("testing", Double.NaN);
    EnrichedTrees enriched =
        new EnrichedTrees(trees, setFile, keepUnannotated ? all : all.annotatedBy(setFile.sets()));
    job.warn(enriched.warnings());
    List<GeneSet> chosen =
        terms.stream()
            .map(term -> known.map(ids -> ids.current(term)).orElse(term))
            .map(term -> SetChoice.of(setFile, term, "--term"))
            .distinct()
            .toList();
    boolean permutes = permutations.count() > 0;
    if (permutes && save) {
      keepCheckpoints(job);
    }
    Optional<ChanceLists> chance =
        permutes && !trees.isEmpty()
            ? permutations.run(
                result, moved, network.orElseThrow(), top, background.map(file -> all.genes()), job)
            : Optional.empty();
    boolean complete = !permutes || trees.isEmpty() || chance.isPresent();
    StoredEnrichment findings =
        enriched.test(
            sizes,
            chosen,
            save && complete ? Findings.bestTrees(result, MOST_FINDINGS) : List.of(),
            chance,
            () -> job.report("testing", Double.NaN));
    EnrichmentText text = new EnrichmentText(findings, permutes);
    List<String> summary = new ArrayList<>(text.summary(enriched.geneCount()));
    if (save && complete) {
      summary.addAll(save(findings, result, job));
    }
    return job.result(
        complete, summary, curve ? text::writeCurves : out -> text.writeTerms(genes, out));
  }

  /**
   * A background of the user's own needs no network, unless it translated the names or is searched
   * again.
   */
  private Optional<NetworkFile> network(StoredSearch result) {
    return background.isPresent()
            && permutations.count() == 0
            && moved.networks().isEmpty()
            && result.inputs(NetworkFile.MAP_ROLE).isEmpty()
        ? Optional.empty()
        : Optional.of(StoredNetwork.of(result, moved));
  }

  private void keepCheckpoints(JobContext job) {
    try {
      job.keepCheckpointsIn(folder, "enrich");
    } catch (InputException e) {
      job.monitor().warning("the permutations keep no checkpoint. " + e.getMessage());
    }
  }

  private Background background(Optional<NetworkFile> network, NameMap names) {
    if (background.isEmpty()) {
      return Background.of(network.orElseThrow().network());
    }
    Background own = Background.read(background.get(), names);
    return moved.networks().isEmpty() ? own : own.within(network.orElseThrow().network());
  }

  /**
   * The table matters more than the report, so a folder that is read-only or busy stops nothing.
   */
  private List<String> save(StoredEnrichment findings, StoredSearch result, JobContext job) {
    job.report("writing", Double.NaN);
    List<ResultFile> extras = new ArrayList<>(Recurrence.FILES);
    extras.add(Page.FILE);
    try (ResultWriter writer =
        ResultWriter.lock(folder, List.of(StoredEnrichment.FILE), extras, result.run().inputs())) {
      writer.folder().write(Map.of(StoredEnrichment.FILE, findings.content(result)), List.of());
      // Read again under the lock, as a search may have replaced the result since.
      return SearchPage.write(StoredSearch.read(folder), writer);
    } catch (InputException e) {
      job.warn("the findings were not added to the report. " + e.getMessage());
      return List.of();
    }
  }
}
