package dev.espalier.tools.report;

import dev.espalier.base.InputException;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.align.AlignPage;
import dev.espalier.tools.align.AlignRun;
import dev.espalier.tools.align.StoredAlignments;
import dev.espalier.tools.search.page.SearchPage;
import dev.espalier.tools.search.result.StoredSearch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Makes the report of any command's result folder. */
public final class Reports {
  private Reports() {}

  /**
   * Writes the report on a result into a folder, which may be the result's own, and returns lines
   * for the summary.
   */
  public static List<String> write(Location result, Location out) {
    String command = StoredSearch.commandOf(result);
    return switch (command) {
      case RunFile.SEARCH -> ofSearch(result, out);
      case AlignRun.COMMAND -> ofAlign(result, out);
      default -> keep(command, result, out);
    };
  }

  private static List<String> ofSearch(Location result, Location out) {
    try (ResultFolder folder = ResultFolder.prepare(out, List.of(Page.FILE))) {
      return SearchPage.of(StoredSearch.read(result)).writeTo(folder);
    }
  }

  private static List<String> ofAlign(Location result, Location out) {
    Page page = AlignPage.of(StoredAlignments.read(result));
    try (ResultFolder folder = ResultFolder.prepare(out, List.of(Page.FILE))) {
      folder.write(Map.of(Page.FILE, page), List.of());
    }
    return List.of("Wrote:   " + out.resolve(Page.FILE.name()));
  }

  /** For a command whose page needs more than its folder holds, so that only it can write one. */
  private static List<String> keep(String command, Location result, Location out) {
    Location page = result.resolve(Page.FILE.name());
    if (!Page.FILE.isIn(result)) {
      throw new InputException(
          result + " has no report, and only '" + command + "' can write it. Run that again.");
    }
    if (out.toString().equals(result.toString())) {
      return List.of("Kept:    " + page + ", as '" + command + "' wrote it.");
    }
    try (ResultFolder folder = ResultFolder.prepare(out, List.of(Page.FILE))) {
      folder.writeBytes(Map.of(Page.FILE, bytes -> copy(page, bytes)), List.of());
    }
    return List.of("Wrote:   A copy of " + page + " in " + out);
  }

  private static void copy(Location file, OutputStream out) throws IOException {
    try (InputStream in = file.open()) {
      in.transferTo(out);
    }
  }
}
