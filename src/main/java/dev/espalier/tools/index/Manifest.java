package dev.espalier.tools.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.InputException;
import dev.espalier.store.FileErrors;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tools.align.AlignmentJson;
import dev.espalier.tools.align.SimilarityOptions;
import dev.espalier.tools.align.algorithm.AlignScoring;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/**
 * The file index.json: an index's options, and which data files make it up. It checksums itself.
 */
record Manifest(
    AlignScoring scoring,
    boolean directed,
    SimilarityOptions similarityOptions,
    List<StoredFile> similarities,
    List<StoredFile> networks,
    List<StoredFile> references) {

  /** Covers the data files too, and rises with any change to their layout. */
  static final int FORMAT_VERSION = 1;

  private static final String COMMAND = "index build";
  static final ResultFile FILE = new ResultFile("index.json", RunFile.of(COMMAND).opening());

  private static final int MOST_BYTES = 16 << 20;

  /** What stands in the checksum's place while it is computed. */
  private static final String BLANK = "00000000";

  /** The file's text, with the line ends that it was written with. */
  static String textIn(Location folder) {
    Location file = folder.resolve(FILE.name());
    try {
      if (!folder.isDirectory() || !file.exists()) {
        throw new InputException(
            folder
                + " is not an index, or its build did not finish: it has no index.json. Give the"
                + " folder that 'espalier index build --out' wrote.");
      }
      try (InputStream in = file.open()) {
        return new String(in.readNBytes(MOST_BYTES), UTF_8).replace("\r\n", "\n");
      }
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }

  /** The version is looked at first, since a newer format may well have another checksum. */
  static Manifest parse(String text, Location folder) {
    JsonObject root;
    int version;
    String checksum;
    try {
      root = JsonObject.parse(text, FILE.name(), 0, name -> true);
      version = root.count("formatVersion");
      checksum = version == FORMAT_VERSION ? root.text("crc32c") : "";
    } catch (InputException e) {
      throw damaged(folder, FILE.name() + " is cut off or garbled");
    }
    if (version > FORMAT_VERSION) {
      throw new InputException(
          "The index "
              + folder
              + " has format "
              + version
              + ", from a newer Espalier. This one reads format "
              + FORMAT_VERSION
              + ". Upgrade Espalier, or build the index again.");
    }
    if (!StoredFile.checksum(replaceLast(text, checksum, BLANK).getBytes(UTF_8)).equals(checksum)) {
      throw damaged(folder, FILE.name() + " does not match its checksum");
    }
    JsonObject options = root.object("options");
    return new Manifest(
        AlignmentJson.readScoring(options),
        options.flag("directed"),
        new SimilarityOptions(options.number("maxEvalue"), options.number("groupScore")),
        files(root, "similarities"),
        files(root, "networks"),
        files(root, "references"));
  }

  static InputException damaged(Location folder, String problem) {
    return new InputException(
        "The index "
            + folder
            + " is damaged: "
            + problem
            + ". Restore it from a copy, or build it again into an empty folder.");
  }

  String text() throws IOException {
    StringWriter out = new StringWriter();
    RunFile.headed(COMMAND, FORMAT_VERSION, this::writeFields).writeTo(out);
    String blank = out.toString();
    return replaceLast(blank, BLANK, StoredFile.checksum(blank.getBytes(UTF_8)));
  }

  boolean lists(String name) {
    return Stream.of(similarities, networks, references)
        .flatMap(List::stream)
        .anyMatch(file -> file.name().equals(name));
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("options");
    AlignmentJson.write(scoring, json);
    json.writeBooleanField("directed", directed);
    json.writeNumberField("maxEvalue", similarityOptions.maxEvalue());
    json.writeNumberField("groupScore", similarityOptions.groupScore());
    json.writeEndObject();
    writeFiles("similarities", similarities, json);
    writeFiles("networks", networks, json);
    writeFiles("references", references, json);
    json.writeStringField("crc32c", BLANK);
  }

  private static void writeFiles(String kind, List<StoredFile> files, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(kind);
    for (StoredFile file : files) {
      json.writeStartObject();
      json.writeStringField("file", file.name());
      json.writeNumberField("bytes", file.bytes());
      json.writeStringField("crc32c", file.crc32c());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<StoredFile> files(JsonObject root, String kind) {
    return root.objects(kind).stream()
        .map(file -> new StoredFile(file.text("file"), file.count("bytes"), file.text("crc32c")))
        .toList();
  }

  private static String replaceLast(String text, String old, String replacement) {
    int at = text.lastIndexOf(old);
    return at < 0 ? text : text.substring(0, at) + replacement + text.substring(at + old.length());
  }
}
