package dev.espalier.cli;

import dev.espalier.exec.Engine;
import dev.espalier.store.Location;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.index.IndexSummary;
import dev.espalier.tools.index.IndexWriter;
import dev.espalier.tools.index.NetworkFolder;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Builds an index from folders of networks. */
@Command(
    name = "build",
    description = "Index a folder of networks or pathways.",
    customSynopsis = "espalier index build --networks DIR --similarity FILE --out DIR [OPTION]...",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the required options and the spec.
final class IndexBuildCommand implements Callable<Integer> {
  static final String NETWORKS =
      "A folder of networks in any format, KGML included, or one file. It may be repeated.";

  @Option(names = "--networks", required = true, paramLabel = "DIR", description = NETWORKS)
  List<Location> networks;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The index's folder. An index that is there is replaced.")
  Location out;

  @ArgGroup(validate = false, heading = "%nSimilarities:%n")
  SimilarityFlags similarity = new SimilarityFlags();

  @ArgGroup(validate = false, heading = "%nScoring, which the index keeps:%n")
  ScoringFlags scoring = new ScoringFlags();

  @ArgGroup(validate = false, heading = "%nReading the networks:%n")
  ReadingFlags reading = new ReadingFlags();

  @ArgGroup(validate = false, heading = "%nReferences, which only --bound paper uses:%n")
  ReferenceFlags references = new ReferenceFlags();

  @ArgGroup(validate = false, heading = "%nRunning:%n")
  IndexEngineFlags engine = new IndexEngineFlags();

  @Spec CommandSpec spec;

  static final class ReferenceFlags {
    @Option(
        names = "--references",
        paramLabel = "N",
        description = "Keep N references (default: 0; the paper suggests about 30).")
    int count;

    @Option(
        names = "--reference-size",
        paramLabel = "T",
        description = "The nodes of each (default: " + ReferencePlan.DEFAULT_SIZE + ").")
    int size = ReferencePlan.DEFAULT_SIZE;

    @Option(
        names = "--candidates",
        paramLabel = "N",
        description =
            "Choose them from up to N random walks (default: "
                + ReferencePlan.DEFAULT_CANDIDATES
                + ").")
    @Nullable Integer candidates;

    @Option(
        names = "--training-queries",
        paramLabel = "N",
        description =
            "Choose by the recall of N random queries, or with 0 at random (default: "
                + ReferencePlan.DEFAULT_TRAINING_QUERIES
                + ").")
    int training = ReferencePlan.DEFAULT_TRAINING_QUERIES;

    ReferencePlan plan() {
      int pool =
          candidates != null ? candidates : Math.max(count, ReferencePlan.DEFAULT_CANDIDATES);
      return new ReferencePlan(count, size, pool, training);
    }
  }

  @Override
  public Integer call() throws IOException {
    ReferencePlan plan = references.plan();
    scoring.scoring(1, 1, 1); // Refuses a bad flag before anything is read.
    try (Console console = new Console(spec, engine.quiet)) {
      Engine workers = engine.workers(console);
      NetworkFolder folder = new NetworkFolder(networks, similarity.files());
      console.report("reading similarities", Double.NaN);
      SimilarityFiles similar = SimilarityReader.read(similarity.files(), similarity.options());
      console.warn(similar.warnings());
      try (IndexWriter writer = IndexWriter.create(out)) {
        NetworkIndex index = plan.apply(read(folder, similar, console), engine.seed, workers);
        console.warn(shortfall(plan, index));
        console.report("writing the index", Double.NaN);
        writer.commit(index, similarity.options());
        console.print(IndexSummary.figures(index));
      }
      List<String> lines = new ArrayList<>(List.of("Similar: " + similar.summary()));
      if (!folder.setAside().isEmpty()) {
        lines.add("Not networks: " + IndexSummary.examples(folder.setAside()) + ".");
      }
      lines.add("Wrote:   " + out);
      console.summarize(lines);
    }
    return ExitCode.OK;
  }

  private NetworkIndex read(NetworkFolder folder, SimilarityFiles similar, Console console) {
    List<SimilarityTable> tables = List.of(new SimilarityTable(similar.similarities()));
    NetworkFolder.Packed packed = folder.read(reading.options(), tables, console);
    console.warn(packed.warnings());
    console.warn(IndexSummary.unreachable(packed.parts(), tables));
    AlignScoring chosen =
        scoring.scoring(similar.similarities().median(), packed.meanWeight(), packed.maxWeight());
    return new NetworkIndex(chosen, reading.directed, tables, packed.parts(), List.of());
  }

  private static List<String> shortfall(ReferencePlan plan, NetworkIndex index) {
    return index.referenceCount() == plan.count()
        ? List.of()
        : List.of(
            "The networks give only "
                + IndexSummary.counted(index.referenceCount(), "reference")
                + ", since all other walks resemble those.");
  }
}
