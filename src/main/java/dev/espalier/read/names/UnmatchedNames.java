package dev.espalier.read.names;

import dev.espalier.read.names.NameMatcher.Near;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import java.util.List;
import java.util.Optional;

/** The table of a result folder that lists every name which matched nothing. */
public final class UnmatchedNames {
  private static final String HEADER = "name\tfile\tnearest\tdiffers_by\n";

  public static final ResultFile FILE = new ResultFile("unmatched.tsv", HEADER);

  /** A name in a file, and what it would match if it were written a little differently. */
  public record Miss(String name, String file, Optional<Near> near) {}

  private UnmatchedNames() {}

  public static Content content(List<Miss> misses) {
    return out -> {
      out.write(HEADER);
      for (Miss miss : misses) {
        String why = Spreadsheets.isDate(miss.name()) ? "a spreadsheet's date" : "";
        out.write(
            String.join(
                "\t",
                Spreadsheets.cell(miss.name()),
                Spreadsheets.cell(miss.file()),
                Spreadsheets.cell(miss.near().map(Near::name).orElse("")),
                miss.near().map(Near::difference).orElse(why)));
        out.write('\n');
      }
    };
  }
}
