package dev.espalier.read.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.names.NameMapChoice;
import dev.espalier.read.table.Column;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How to read network files. The options hold for each of them alike.
 *
 * @param directed whether edges run from source to target only, unless a file calls them undirected
 * @param sheet of a workbook, by name or number; empty for the first that holds data
 */
public record NetworkOptions(
    boolean directed,
    NetworkFormat format,
    String sheet,
    NetworkColumns columns,
    NetworkFilter filter,
    NameMapChoice mapping,
    RepeatRule repeats) {
  /** Undirected, told from the content, with every row that does not deny an interaction. */
  public static final NetworkOptions DEFAULT =
      new NetworkOptions(
          false,
          NetworkFormat.AUTO,
          "",
          NetworkColumns.DEFAULT,
          NetworkFilter.NONE,
          NameMapChoice.NONE);

  /** The object in run.json that holds the flags. */
  public static final String FLAGS_FIELD = "networkFlags";

  /** Apart from the key "--exclude", which has the files. */
  private static final String EXCLUDED_NAMES = "--exclude NAME";

  public NetworkOptions(
      boolean directed,
      NetworkFormat format,
      String sheet,
      NetworkColumns columns,
      NetworkFilter filter,
      NameMapChoice mapping) {
    this(directed, format, sheet, columns, filter, mapping, RepeatRule.AUTO);
  }

  /** The same for a search in which lower weights are better. */
  public NetworkOptions forCosts() {
    RepeatRule kept = repeats == RepeatRule.AUTO ? RepeatRule.LIGHTEST : repeats;
    return new NetworkOptions(directed, format, sheet, columns, filter, mapping, kept);
  }

  boolean keepsLightest() {
    return repeats == RepeatRule.LIGHTEST;
  }

  /** The flags that were given, but mean nothing for a file that lacks one of these. */
  List<String> idleFlags(boolean sheets, boolean kindsOfRows, boolean choiceOfColumns) {
    List<String> idle = new ArrayList<>();
    if (!sheets && !sheet.isEmpty()) {
      idle.add("--network-sheet is for a workbook");
    }
    if (!kindsOfRows && !filter.dropped().isEmpty()) {
      idle.add("--drop is for a database's download");
    }
    if (!choiceOfColumns && (columns.namesAny() || !columns.type().isEmpty())) {
      idle.add("A column flag is for a table or a graph with attributes");
    }
    return idle;
  }

  NetworkOptions withMapping(NameMapChoice mapping) {
    return new NetworkOptions(directed, format, sheet, columns, filter, mapping, repeats);
  }

  public NetworkOptions withDirected(boolean directed) {
    return new NetworkOptions(directed, format, sheet, columns, filter, mapping, repeats);
  }

  NetworkOptions withFormat(NetworkFormat format) {
    return new NetworkOptions(directed, format, sheet, columns, filter, mapping, repeats);
  }

  /** The same with another mapping table and other lists of vertices to leave out. */
  public NetworkOptions withFiles(Optional<Location> map, List<Location> excluded) {
    NetworkFilter moved =
        new NetworkFilter(
            filter.minWeight(),
            filter.maxDegree(),
            filter.dropped(),
            filter.excluded().withFiles(excluded));
    return new NetworkOptions(
        directed,
        format,
        sheet,
        columns,
        moved,
        new NameMapChoice(map, mapping.from(), mapping.to()),
        repeats);
  }

  /** The values that differ from the default, by flag; apart from --directed and the files. */
  public Map<String, String> flags() {
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put("--format", format == NetworkFormat.AUTO ? "" : format.toString());
    for (Column column : Column.OF_NETWORK) {
      flags.put("--" + column + "-column", columns.of(column));
    }
    flags.put("--min-weight", filter.limitsWeight() ? Decimals.shortest(filter.minWeight()) : "");
    flags.put("--max-degree", filter.limitsDegree() ? Integer.toString(filter.maxDegree()) : "");
    flags.put("--drop", filter.droppedNames());
    flags.put(EXCLUDED_NAMES, filter.excluded().joinedNames());
    flags.put("--repeats", repeats == RepeatRule.AUTO ? "" : repeats.toString());
    flags.put("--network-sheet", sheet);
    flags.put("--map-from", mapping.from());
    flags.put("--map-to", mapping.to());
    flags.values().removeIf(String::isEmpty);
    return flags;
  }

  /** The options that {@link #flags} gave, with no files. */
  public static NetworkOptions ofFlags(boolean directed, UnaryOperator<String> valueOrEmpty) {
    String format = valueOrEmpty.apply("--format");
    return new NetworkOptions(
        directed,
        format.isEmpty() ? NetworkFormat.AUTO : NetworkFormat.named(format),
        valueOrEmpty.apply("--network-sheet"),
        new NetworkColumns(
            valueOrEmpty.apply("--source-column"),
            valueOrEmpty.apply("--target-column"),
            valueOrEmpty.apply("--weight-column"),
            valueOrEmpty.apply("--type-column")),
        NetworkFilter.of(
            valueOrEmpty.apply("--min-weight"),
            valueOrEmpty.apply("--max-degree"),
            valueOrEmpty.apply("--drop"),
            valueOrEmpty.apply(EXCLUDED_NAMES)),
        new NameMapChoice(
            Optional.empty(), valueOrEmpty.apply("--map-from"), valueOrEmpty.apply("--map-to")),
        RepeatRule.named(valueOrEmpty.apply("--repeats")));
  }

  /** Writes the options into run.json's open object {@code options}. */
  public void writeTo(JsonGenerator json) throws IOException {
    json.writeBooleanField("directed", directed);
    Map<String, String> flags = flags();
    mapping.table().ifPresent(file -> flags.put("--map", file.toString()));
    for (Location file : filter.excluded().files()) {
      flags.merge("--exclude", file.toString(), (before, next) -> before + ", " + next);
    }
    RunFile.writeFlags(json, FLAGS_FIELD, flags);
  }
}
