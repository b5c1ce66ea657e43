package dev.espalier.tools.align;

import dev.espalier.base.InputException;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.names.NameMapChoice;
import dev.espalier.read.networks.NetworkColumns;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkFilter;
import dev.espalier.read.networks.NetworkFormat;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tools.align.Sides.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code align} and {@code consensus} are both asked.
 *
 * @param source the network that the queries' edges come from
 * @param sourceMap translates the names of the queries' species; without a table, the network's
 *     does
 * @param querySpecies its column in tables of orthologs; empty if the names are to tell
 */
public record AlignRequest(
    NetworkRequest network,
    Optional<Location> source,
    NameMapChoice sourceMap,
    String querySpecies,
    String networkSpecies,
    SimilarityRequest similarity,
    EngineOptions engine,
    Optional<Location> out) {
  /** As UniProt's FASTA files name a protein, and so BLAST does. */
  private static final Pattern UNIPROT_TITLE = Pattern.compile("(?:sp|tr)\\|([^|]+)\\|.*");

  public AlignRequest {
    if (sourceMap.table().isEmpty() && !sourceMap.equals(NameMapChoice.NONE)) {
      throw new InputException(
          "--source-map-from and --source-map-to choose columns of a table. Give --source-map FILE.");
    }
  }

  /** Reads the source network, with the direction of the other and none of its filters. */
  public Optional<NetworkFile> readSource() {
    NetworkOptions own =
        new NetworkOptions(
            network.options().directed(),
            NetworkFormat.AUTO,
            "",
            NetworkColumns.DEFAULT,
            NetworkFilter.NONE,
            sourceMap.table().isPresent() ? sourceMap : network.options().mapping());
    return source.map(file -> NetworkReader.read(List.of(TableSource.of(file)), own));
  }

  /** The table that translates the queries' names. Ask once, since it may read a pipe. */
  public NameMap queryNames(NetworkFile searched, Optional<NetworkFile> sourceFile) {
    if (sourceMap.table().isEmpty()) {
      return searched.names();
    }
    return sourceFile.isPresent() ? sourceFile.get().names() : sourceMap.read();
  }

  /** Reads the similarities. */
  public AlignInputs readRest(
      NetworkFile searched,
      Optional<NetworkFile> sourceFile,
      NameMap queryNames,
      Predicate<String> isQueryGene) {
    Predicate<String> isVertex = name -> searched.network().vertex(name) >= 0;
    Predicate<String> known = isQueryGene.or(isVertex);
    Sides sides =
        new Sides(
            new Side(id -> rename(id, queryNames, known), isQueryGene, querySpecies),
            new Side(id -> rename(id, searched.names(), known), isVertex, networkSpecies),
            sourceMap.table().isPresent());
    SimilarityFiles similar =
        SimilarityReader.read(similarity.files(), similarity.options(), sides);
    return new AlignInputs(
        this,
        searched,
        sourceFile,
        sides.translatedApart() ? queryNames.source() : Optional.empty(),
        similar,
        similarity.scoringFor(similar.similarities(), searched.network()));
  }

  /** A name like {@code sp|P04386|GAL4_YEAST} may stand for its accession. */
  private static String rename(String id, NameMap names, Predicate<String> known) {
    String name = names.translate(id);
    if (id.indexOf('|') < 0 || known.test(name)) {
      return name;
    }
    Matcher title = UNIPROT_TITLE.matcher(id);
    return title.matches() ? names.translate(title.group(1)) : name;
  }
}
