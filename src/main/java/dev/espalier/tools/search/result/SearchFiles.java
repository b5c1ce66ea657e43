package dev.espalier.tools.search.result;

import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunFile;
import dev.espalier.tools.search.request.SearchRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that a search keeps in its result folder. */
public final class SearchFiles {
  public static final ResultFile TABLE = new ResultFile("results.tsv", ResultTable.HEADER);
  public static final ResultFile TREES = new ResultFile("trees.jsonl", TreesJson.OPENING);
  public static final ResultFile RUN = RunFile.of(RunFile.SEARCH);
  public static final ResultFile CHANGES =
      new ResultFile("changes.tsv", "change\ttree\told_rank\t");
  public static final ResultFile PERMUTATIONS =
      new ResultFile("permutations.tsv", "rank\tscore\tp\tnull_median\t");

  static final List<ResultFile> ALWAYS = List.of(TABLE, TREES, RUN);
  private static final List<ResultFile> PARQUET =
      Stream.of(ResultRows.values()).map(SearchFiles::parquet).toList();

  /** These would be out of date beside a run that does not write them. */
  private static final List<ResultFile> OPTIONAL =
      Stream.concat(
              Stream.of(CHANGES, PERMUTATIONS, StoredEnrichment.FILE, UnmatchedNames.FILE),
              PARQUET.stream())
          .toList();

  private SearchFiles() {}

  /** Prepares a folder for the files that the request will write. */
  public static ResultFolder prepare(Location folder, SearchRequest request) {
    List<ResultFile> files = new ArrayList<>(ALWAYS);
    if (request.previous().isPresent()) {
      files.add(CHANGES);
    }
    if (request.permutations() > 0) {
      files.add(PERMUTATIONS);
    }
    if (request.parquet()) {
      files.addAll(PARQUET);
    }
    return ResultFolder.prepare(folder, files);
  }

  /** The same, for the files that every search writes. */
  public static ResultFolder prepare(Location folder) {
    return ResultFolder.prepare(folder, ALWAYS);
  }

  /** Writes the run and further files, in place of an earlier run and all that went with it. */
  public static void write(ResultFolder folder, SearchRun run, Map<ResultFile, Content> extras) {
    Map<ResultFile, ResultFolder.Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, ResultFolder.text(out -> ResultTable.write(run, out)));
    files.put(TREES, ResultFolder.text(out -> TreesJson.write(run, out)));
    if (run.request().parquet()) {
      for (ResultRows table : ResultRows.values()) {
        files.put(parquet(table), out -> ResultParquet.write(table, run, out));
      }
    }
    extras.forEach((file, content) -> files.put(file, ResultFolder.text(content)));
    files.put(RUN, ResultFolder.text(runJson(run)));
    folder.writeBytes(files, OPTIONAL);
  }

  /** The text of the run's run.json. */
  public static Content runJson(SearchRun run) {
    return out -> RunJson.write(run, out);
  }

  private static ResultFile parquet(ResultRows table) {
    return new ResultFile(table.fileName(), "PAR1");
  }
}
