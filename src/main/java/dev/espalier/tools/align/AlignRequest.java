package dev.espalier.tools.align;

import dev.espalier.read.names.NameMap;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code align} and {@code consensus} are both asked.
 *
 * @param source the network that the queries' edges come from
 */
public record AlignRequest(
    NetworkRequest network,
    Optional<Location> source,
    SimilarityRequest similarity,
    EngineOptions engine,
    Optional<Location> out) {
  /** As UniProt's FASTA files name a protein, and so BLAST does. */
  private static final Pattern UNIPROT_TITLE = Pattern.compile("(?:sp|tr)\\|([^|]+)\\|.*");

  /** Reads the source network, with the direction and the names of the other and no more. */
  public Optional<NetworkFile> readSource() {
    NetworkOptions own =
        new NetworkOptions(
            network.options().directed(),
            NetworkFormat.AUTO,
            "",
            NetworkColumns.DEFAULT,
            NetworkFilter.NONE,
            network.options().mapping());
    return source.map(file -> NetworkReader.read(List.of(TableSource.of(file)), own));
  }

  /**
   * Reads the similarities. A name like {@code sp|P04386|GAL4_YEAST} may stand for its accession.
   */
  public AlignInputs readRest(
      NetworkFile searched, Optional<NetworkFile> sourceFile, Predicate<String> isQueryGene) {
    NameMap names = searched.names();
    SimilarityFiles similar =
        SimilarityReader.read(
            similarity.files(),
            similarity.options(),
            id -> {
              String name = names.translate(id);
              if (id.indexOf('|') < 0
                  || isQueryGene.test(name)
                  || searched.network().vertex(name) >= 0) {
                return name;
              }
              Matcher title = UNIPROT_TITLE.matcher(id);
              return title.matches() ? names.translate(title.group(1)) : name;
            });
    return new AlignInputs(
        this,
        searched,
        sourceFile,
        similar,
        similarity.scoringFor(similar.similarities(), searched.network()));
  }
}
