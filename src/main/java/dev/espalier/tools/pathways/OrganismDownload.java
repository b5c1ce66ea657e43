package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.exec.Progress;
import dev.espalier.network.pathway.Organisms;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/**
 * Fetches an organism's KGML files and its genes' symbols into a folder of its own. A file gets its
 * name only when it is whole and has been parsed, so a later run skips what is there.
 */
public final class OrganismDownload {
  public static final String TERMS =
      "KEGG is copyright Kanehisa Laboratories, and is not open data. Its REST service is for"
          + " academic use by academic users; other use needs a licence. Do not pass the files on."
          + " See https://www.kegg.jp/kegg/legal.html.";

  private static final String GENES = CollectionFolder.GENES + ".tsv";

  private final KeggService service;
  private final String organism;
  private final Location folder;
  private final boolean refresh;

  /**
   * Fetches nothing yet.
   *
   * @param organism KEGG's code, or a name that {@link Organisms} knows
   * @param collection gets a subfolder named by the code
   * @param refresh whether files that are there are fetched again
   */
  public OrganismDownload(
      KeggService service, String organism, Location collection, boolean refresh) {
    this.service = service;
    this.organism = Organisms.code(organism);
    if (!this.organism.matches("[a-z]{2,4}")) {
      throw unknownOrganism();
    }
    folder = collection.resolve(this.organism);
    this.refresh = refresh;
  }

  /** Returns the lines of a summary. */
  public List<String> run(Progress progress) {
    List<String> maps =
        service.get("list/pathway/" + organism, this::maps).orElseThrow(this::unknownOrganism);
    try {
      folder.createDirectories();
      if (!folder.resolve("README.md").exists()) {
        save("README.md", ("# KEGG pathways\n\n" + TERMS + "\n").getBytes(UTF_8));
      }
      List<String> absent = new ArrayList<>();
      int fetched = 0;
      for (int done = 0; done < maps.size(); done++) {
        progress.report("downloading " + organism, (double) done / maps.size());
        String map = maps.get(done);
        if (isWanted(map + ".xml.gz")) {
          Optional<byte[]> kgml = service.get("get/" + map + "/kgml", body -> checked(map, body));
          if (kgml.isPresent()) {
            save(map + ".xml.gz", kgml.get());
            fetched++;
          } else {
            absent.add(map);
          }
        }
      }
      if (isWanted(GENES)) {
        Optional<String> genes = service.get("list/" + organism, this::geneTable);
        if (genes.isPresent()) {
          save(GENES, genes.get().getBytes(UTF_8));
        }
      }
      return summary(fetched, maps.size() - fetched - absent.size(), absent);
    } catch (IOException e) {
      throw new InputException(
          "Cannot write to " + folder + ": " + FileErrors.reason(e) + ". Check --out.", e);
    }
  }

  private List<String> summary(int fetched, int there, List<String> absent) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Fetched: "
            + Words.count(fetched, "pathway")
            + " into "
            + folder
            + (there > 0 ? "; " + there + " more had been fetched before." : "."));
    if (!absent.isEmpty()) {
      lines.add("         KEGG has no KGML for " + Words.some(absent) + ".");
    }
    return lines;
  }

  private boolean isWanted(String name) throws IOException {
    return refresh || !folder.resolve(name).exists();
  }

  /** The ids become file names, so nothing else is let through. */
  private List<String> maps(byte[] listing) {
    List<String> maps = new ArrayList<>();
    for (String line : lines(listing)) {
      String id = line.split("\t", 2)[0].replaceFirst("^path:", "");
      if (!id.matches(organism + "\\d{5}")) {
        throw new InputException("the answer is no list of pathways.");
      }
      maps.add(id);
    }
    return maps;
  }

  /** KEGG's last column is {@code SYMBOL, ALIAS, ALIAS; description}, or a description alone. */
  private String geneTable(byte[] listing) {
    StringBuilder table = new StringBuilder("gene\tsymbol\taliases\n");
    for (String line : lines(listing)) {
      if (!line.startsWith(organism + ':') || !line.contains("\t")) {
        throw new InputException("the answer is no list of genes.");
      }
      String last = line.substring(line.lastIndexOf('\t') + 1).replace("\"", "");
      String[] names = last.substring(0, Math.max(0, last.indexOf(';'))).split(", ", 2);
      if (!names[0].isEmpty() && !names[0].contains(" ")) {
        table.append(line, 0, line.indexOf('\t')).append('\t').append(names[0]).append('\t');
        table.append(names.length > 1 ? names[1] : "").append('\n');
      }
    }
    return table.toString();
  }

  private static List<String> lines(byte[] body) {
    List<String> lines = new String(body, UTF_8).lines().filter(line -> !line.isBlank()).toList();
    if (lines.isEmpty()) {
      throw new InputException("the answer is empty.");
    }
    return lines;
  }

  private static byte[] checked(String map, byte[] body) {
    DiagramFormat.of(new String(body, UTF_8))
        .orElseThrow(() -> new InputException("the answer is not KGML."))
        .read(map, "the answer", new ByteArrayInputStream(body));
    return body;
  }

  private void save(String name, byte[] content) throws IOException {
    Location draft = folder.resolve('.' + name + '.' + UUID.randomUUID());
    try {
      try (OutputStream file = draft.create();
          OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(file) : file) {
        out.write(content);
      }
      draft.replace(folder.resolve(name));
    } finally {
      draft.deleteIfExists();
    }
  }

  private InputException unknownOrganism() {
    return new InputException(
        "KEGG has no organism " + organism + ". Give --organism its code, such as hsa or sce.");
  }
}
