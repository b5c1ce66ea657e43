package dev.espalier.tools.search.result;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.OpenTable;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a stored search read its inputs. run.json lists only the flags that differ from their
 * defaults.
 *
 * @param network without the files that it names, which may have moved
 */
public record StoredReading(NetworkOptions network, LabelOptions labels) {
  static final String LABEL_FLAGS = "labelFlags";

  public static StoredReading of(StoredSearch result) {
    JsonObject run = result.run().json();
    JsonObject options = run.object("options");
    boolean directed = options.flag("directed");
    Map<String, String> labelFlags = new HashMap<>();
    try {
      for (LabelOptions.Setting setting : LabelOptions.Setting.values()) {
        value(options, LABEL_FLAGS, setting.flag())
            .ifPresent(text -> labelFlags.put(setting.flag(), text));
      }
      return new StoredReading(
          NetworkOptions.ofFlags(
              directed, flag -> value(options, NetworkOptions.FLAGS_FIELD, flag).orElse("")),
          LabelOptions.ofFlags(labelFlags));
    } catch (InputException e) {
      // Its own message would blame a flag of the present call.
      throw run.error("options", "has a flag for reading that no search accepts");
    }
  }

  private static Optional<String> value(JsonObject options, String group, String flag) {
    return options.has(group) ? options.object(group).optionalText(flag) : Optional.empty();
  }

  /** The values that differ from the default, by flag; apart from --directed and the files. */
  public Map<String, String> flags() {
    Map<String, String> flags = network.flags();
    flags.putAll(labels.flags());
    return flags;
  }

  /** The digest that run.json has for an input with this content. */
  public static String sha256(Location input) {
    return TableSource.of(input).read("", InputFile::source, OpenTable::source).sha256();
  }
}
