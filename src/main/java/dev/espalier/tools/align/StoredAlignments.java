package dev.espalier.tools.align;

import dev.espalier.read.table.TextFile;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import dev.espalier.tool.StoredRun;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.QueryGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a report shows of a run of {@code align}, and what its folder gives back.
 *
 * @param queryFile the query's path, as the user gave it
 * @param networkFiles the same for the network
 */
public record StoredAlignments(
    String queryFile,
    List<String> networkFiles,
    QueryGraph query,
    AlignScoring scoring,
    List<Alignment> alignments,
    double errorBound,
    boolean tiedAtCutoff,
    Optional<String> whyEmpty,
    List<String> warnings) {

  /** Reads a folder that {@code align --out} wrote. */
  public static StoredAlignments read(StoredRun stored) {
    JsonObject run = stored.require(AlignJob.FORMAT).json();
    QueryGraph query = AlignmentJson.readQuery(run.object("query"));
    List<Alignment> alignments =
        run.count("alignments") == 0
            ? List.of()
            : readAlignments(stored.folder().resolve(AlignRun.ALIGNMENTS.name()), query);
    if (alignments.size() != run.count("alignments")) {
      throw run.error("alignments", "is not the number of lines in " + AlignRun.ALIGNMENTS.name());
    }
    return new StoredAlignments(
        String.join(", ", paths(stored, "query")),
        paths(stored, "network"),
        query,
        AlignmentJson.readScoring(run.object("options")),
        alignments,
        run.number("errorBound"),
        run.flag("tiedAtCutoff"),
        run.optionalText("whyEmpty"),
        run.texts("warnings"));
  }

  private static List<String> paths(StoredRun run, String role) {
    return run.inputs().of(role).stream().map(RunInputs.Input::path).toList();
  }

  private static List<Alignment> readAlignments(Location location, QueryGraph query) {
    List<Alignment> alignments = new ArrayList<>();
    try (TextFile file = TextFile.open(location)) {
      for (String line = file.readLine(); line != null; line = file.readLine()) {
        JsonObject object =
            JsonObject.parse(line, file.name(), file.lineNumber() - 1, name -> true);
        Alignment alignment = AlignmentJson.readAlignment(object);
        if (!alignment.pairs().stream().map(Alignment.Pair::node).toList().equals(query.names())) {
          throw object.error("pairs", "are not those of the query in " + RunFile.NAME);
        }
        alignments.add(alignment);
      }
    }
    return alignments;
  }
}
