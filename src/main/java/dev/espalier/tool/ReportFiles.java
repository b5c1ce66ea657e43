package dev.espalier.tool;

import dev.espalier.store.Content;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of a report that a folder can take. Nobody asked for them by name, so one whose name a
 * user's own file has is left out, and stops nothing.
 *
 * @param remarks a line of the summary for each that is left out
 */
public record ReportFiles(Map<ResultFile, Content> files, List<String> remarks) {
  public static ReportFiles choose(Map<ResultFile, Content> wanted, Location folder) {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    List<String> remarks = new ArrayList<>();
    for (Map.Entry<ResultFile, Content> file : wanted.entrySet()) {
      Location place = folder.resolve(file.getKey().name());
      try {
        if (file.getKey().isForeign(folder)) {
          remarks.add("Kept:    " + place + " is not Espalier's, so it was not replaced.");
        } else {
          files.put(file.getKey(), file.getValue());
        }
      } catch (IOException e) {
        remarks.add("Kept:    " + place + " cannot be read: " + FileErrors.reason(e) + ".");
      }
    }
    return new ReportFiles(files, remarks);
  }
}
