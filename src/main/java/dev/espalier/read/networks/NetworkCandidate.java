package dev.espalier.read.networks;

import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import org.jspecify.annotations.Nullable;

/** An open network file, with what the codecs have found out about it so far. */
final class NetworkCandidate {
  final InputFile file;
  final NetworkOptions options;

  /** The start of the file from its first tag or bracket on; empty if it may be a table. */
  final String markup;

  private @Nullable NetworkFormat format;
  private @Nullable Table table;
  private @Nullable DatabaseMatch database;

  NetworkCandidate(InputFile file, NetworkOptions options) {
    this.file = file;
    this.options = options;
    String head = file.head().stripLeading();
    markup = isMarkup(head) ? head : "";
  }

  /** The format that the options name, or else the one that recognizes the file. */
  NetworkFormat format() {
    if (format == null) {
      format = options.format() == NetworkFormat.AUTO ? NetworkFormat.of(this) : options.format();
    }
    return format;
  }

  /** Takes the file as a table. After this, it cannot be read as lines or bytes. */
  Table table() {
    if (table == null) {
      table = file.table();
    }
    return table;
  }

  DatabaseMatch database() {
    if (database == null) {
      database = DatabaseMatch.of(file, table());
    }
    return database;
  }

  private static boolean isMarkup(String text) {
    if (text.startsWith("<")) {
      return text.startsWith("<?xml")
          || text.startsWith("<!")
          || text.contains("graph")
          || text.startsWith("<pathway")
          || text.startsWith("<Pathway");
    }
    return Gml.begins(text)
        || Pajek.begins(text)
        || isDot(text)
        || opens(text, "{", "\"")
        || opens(text, "{", "}")
        || opens(text, "[", "{")
        || opens(text, "[", "]");
  }

  static boolean isDot(String text) {
    int brace =
        text.startsWith("digraph") || text.startsWith("graph ") || text.startsWith("strict ")
            ? text.indexOf('{')
            : -1;
    return brace > 0 && text.substring(0, brace).strip().indexOf('\n') < 0;
  }

  /** Whether the text begins with these two marks, with only blanks between them. */
  static boolean opens(String text, String first, String second) {
    return text.startsWith(first) && text.substring(1).stripLeading().startsWith(second);
  }
}
