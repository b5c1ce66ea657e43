package dev.espalier.read.labels;

import dev.espalier.base.Decimals;
import dev.espalier.base.InputException;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.read.labels.LabelFile.Entry;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads texts as label files, in a folder and perhaps beside a network of some genes. */
record LabelTexts(Path folder, List<String> vertices) {
  LabelFile read(String name, String text, String... flags) {
    TableSource source = TableSource.of(write(name, text));
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < flags.length; i += 2) {
      values.put(flags[i], flags[i + 1]);
    }
    LabelOptions options = LabelOptions.ofFlags(values);
    return vertices.isEmpty()
        ? LabelReader.read(source, options)
        : LabelReader.merge(List.of(source), network(), options, NameMap.NONE).files().get(0);
  }

  GeneSetFile readSets(String name, String text) {
    return GeneSetReader.read(write(name, text), KnownNames.of(vertices::contains, NameMap.NONE));
  }

  /** Each entry as "gene:label:weight", less what it lacks. */
  static List<String> entries(LabelFile file) {
    return file.entries().stream().map(LabelTexts::shown).toList();
  }

  static String shown(Entry entry) {
    double weight = Math.round(entry.weight() * 1e6) / 1e6;
    return entry.vertex()
        + ":"
        + entry.label()
        + (Double.isNaN(entry.weight()) ? "" : ":" + Decimals.shortest(weight));
  }

  /** The arguments of each reading that a refusal offers, as a shell would split them. */
  static List<String[]> offers(InputException refusal) {
    return refusal
        .getMessage()
        .lines()
        .dropWhile(line -> !line.startsWith("To read it"))
        .skip(1)
        .map(
            line ->
                Pattern.compile("'[^']*'|\\S+")
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .map(word -> word.replace("'", ""))
                    .toArray(String[]::new))
        .toList();
  }

  private Network network() {
    NetworkBuilder builder = new NetworkBuilder(false);
    vertices.forEach(vertex -> builder.add("(hub)", vertex, 1, ""));
    return builder.build();
  }

  private Location write(String name, String text) {
    try {
      return Location.of(Files.writeString(folder.resolve(name), text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
