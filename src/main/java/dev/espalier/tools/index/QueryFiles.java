package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import dev.espalier.tools.align.QueryFile;
import dev.espalier.tools.index.algorithm.NamedQuery;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.SymbolResolver;
import dev.espalier.tools.pathways.CollectionFolder;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One query's file, or a folder of them.
 *
 * @param fromFolder whether results name their query
 */
record QueryFiles(
    List<NamedQuery> queries, boolean fromFolder, List<Source> sources, List<String> warnings) {

  static QueryFiles read(Location root, NetworkIndex index) {
    boolean fromFolder = isFolder(root);
    String path = root.toString();
    List<Member> members =
        fromFolder
            ? CollectionFolder.list(root).members()
            : List.of(
                new Member(
                    CollectionFolder.nameOf(path.substring(path.lastIndexOf('/') + 1)), root));
    SymbolResolver symbols = new SymbolResolver(index);
    List<NamedQuery> queries = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Member member : members) {
      QueryFile file = QueryFile.read(member.file(), index.directed(), UnaryOperator.identity());
      sources.add(file.source());
      warnings.addAll(file.warnings());
      try {
        queries.add(symbols.resolve(NamedQuery.of(member.name(), file.query())));
      } catch (InputException e) {
        throw new InputException(member.file() + ": " + e.getMessage(), e);
      }
    }
    return new QueryFiles(queries, fromFolder, sources, warnings);
  }

  private static boolean isFolder(Location root) {
    try {
      return root.isDirectory() && !root.toString().endsWith(".parquet");
    } catch (IOException e) {
      throw FileErrors.unreadable(root.toString(), e);
    }
  }
}
