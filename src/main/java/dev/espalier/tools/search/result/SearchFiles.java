package dev.espalier.tools.search.result;

import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderFormat;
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
  public static final ResultFile CHANGES =
      new ResultFile("changes.tsv", "change\ttree\told_rank\t");
  public static final ResultFile PERMUTATIONS =
      new ResultFile("permutations.tsv", "rank\tscore\tp\tnull_median\t");

  private static final List<ResultFile> PARQUET =
      Stream.of(ResultRows.values()).map(SearchFiles::parquet).toList();

  /** That of a search which is asked for no further file. */
  public static final FolderFormat FORMAT = format(List.of());

  private SearchFiles() {}

  /** That of a folder for the files that the request asks for. */
  public static FolderFormat formatFor(SearchRequest request) {
    List<ResultFile> asked = new ArrayList<>(request.parquet() ? PARQUET : List.of());
    if (request.previous().isPresent()) {
      asked.add(CHANGES);
    }
    if (request.permutations() > 0) {
      asked.add(PERMUTATIONS);
    }
    return format(asked);
  }

  /** Whether a folder holds any of the Parquet tables. */
  public static boolean hasParquet(Location folder) {
    return PARQUET.stream().anyMatch(file -> file.isIn(folder));
  }

  /** The files with a row for each tree, and that of the names which matched nothing. */
  public static Map<ResultFile, Bytes> of(SearchRun run, TreeCatalog catalog, boolean parquet) {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) out -> ResultTable.write(run, out));
    files.put(TREES, (Content) out -> TreesJson.write(run, out));
    for (ResultRows table : parquet ? List.of(ResultRows.values()) : List.<ResultRows>of()) {
      files.put(parquet(table), out -> ResultParquet.write(table, catalog, out));
    }
    List<UnmatchedNames.Miss> misses = run.inputs().misses();
    if (!misses.isEmpty() || !run.request().labels().isEmpty()) {
      files.put(UnmatchedNames.FILE, UnmatchedNames.content(misses));
    }
    return files;
  }

  private static FolderFormat format(List<ResultFile> asked) {
    List<ResultFile> files = new ArrayList<>(List.of(TABLE, TREES));
    files.addAll(asked);
    List<ResultFile> extras = new ArrayList<>(Recurrence.FILES);
    extras.addAll(List.of(CHANGES, PERMUTATIONS, StoredEnrichment.FILE, UnmatchedNames.FILE));
    extras.add(ContextFile.FILE);
    extras.addAll(PARQUET);
    extras.removeIf(file -> asked.stream().map(ResultFile::name).anyMatch(file.name()::equals));
    return new FolderFormat(RunFile.SEARCH, 1, files, extras);
  }

  private static ResultFile parquet(ResultRows table) {
    return new ResultFile(table.fileName(), "PAR1");
  }
}
