package dev.espalier.tools.align;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkColumns;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkFilter;
import dev.espalier.read.networks.NetworkFormat;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that {@code align} and {@code consensus} share.
 *
 * @param network the one that is searched
 * @param source the one that the queries' edges come from
 */
public record AlignInputs(
    NetworkFile network,
    NetworkOptions options,
    Optional<NetworkFile> source,
    SimilarityFiles similarity) {

  /** As UniProt's FASTA files name a protein, and so BLAST does. */
  private static final Pattern UNIPROT_TITLE = Pattern.compile("(?:sp|tr)\\|([^|]+)\\|.*");

  /** Reads a source network, with the direction and the names of the other and no more. */
  public static NetworkFile readSource(Location file, NetworkOptions options) {
    NetworkOptions own =
        new NetworkOptions(
            options.directed(),
            NetworkFormat.AUTO,
            "",
            NetworkColumns.DEFAULT,
            NetworkFilter.NONE,
            options.mapping());
    return NetworkReader.read(List.of(TableSource.of(file)), own);
  }

  /** Reads similarities. A name like {@code sp|P04386|GAL4_YEAST} may stand for its accession. */
  public static SimilarityFiles readSimilarities(
      List<Location> files,
      SimilarityOptions options,
      NetworkFile network,
      Predicate<String> isQueryGene) {
    NameMap names = network.names();
    return SimilarityReader.read(
        files,
        options,
        id -> {
          String name = names.translate(id);
          if (id.indexOf('|') < 0
              || isQueryGene.test(name)
              || network.network().vertex(name) >= 0) {
            return name;
          }
          Matcher title = UNIPROT_TITLE.matcher(id);
          return title.matches() ? names.translate(title.group(1)) : name;
        });
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(network.warnings());
    source.ifPresent(file -> warnings.addAll(file.warnings()));
    warnings.addAll(similarity.warnings());
    return warnings;
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of("Network: " + network.summary()));
    source.ifPresent(file -> lines.add("Source:  " + file.summary()));
    lines.add("Similar: " + similarity.summary());
    return lines;
  }

  /** Writes into run.json's open array {@code inputs}. */
  public void writeInputs(JsonGenerator json) throws IOException {
    network.writeInputs(json, "network");
    for (Source file : source.map(NetworkFile::sources).orElse(List.of())) {
      RunFile.writeInput(json, "source-network", file);
    }
    for (Source file : similarity.sources()) {
      RunFile.writeInput(json, "similarity", file);
    }
  }
}
