package dev.espalier.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.espalier.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;

/** Runs sample calls, and lists their files, the columns of their tables and their JSON fields. */
final class ColumnList {
  /** These print a key and a value on each line, where the others print a header. */
  private static final Pattern PRINTS_KEYS =
      Pattern.compile("dry-run|inspect.*|index-(build|summary|add|remove)");

  private static final Pattern GRAPHML_KEY = Pattern.compile("for=\"\\w+\" attr.name=\"[^\"]+\"");

  private final Set<String> facts = new TreeSet<>();

  private ColumnList() {}

  /** Each line of the calls has a name, and then the words, with OUT for the scratch folder. */
  static Set<String> facts(List<String> calls, Path scratch) throws IOException {
    ColumnList list = new ColumnList();
    for (String call : calls) {
      if (!call.startsWith("#")) {
        String[] parts = call.split(" ", 2);
        list.addOutput(parts[0], run(parts[1], scratch));
        list.addFolder(parts[0], scratch.resolve(parts[0]));
      }
    }
    return list.facts;
  }

  private static String run(String call, Path scratch) {
    String[] words =
        Stream.of(call.split(" "))
            .map(word -> word.replace("OUT/", scratch + "/"))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(words, out, err)).as(() -> call + "\n" + err).isZero();
    return out.toString(UTF_8);
  }

  private void addOutput(String name, String text) {
    if (PRINTS_KEYS.matcher(name).matches()) {
      text.lines().forEach(line -> facts.add(name + " prints the key " + line.split("\t")[0]));
    } else {
      addHeader(name + " prints", text);
    }
  }

  private void addFolder(String name, Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          addFile(name + "/" + file.getFileName(), file);
        }
      }
    }
  }

  private void addFile(String name, Path file) throws IOException {
    facts.add(name + " exists");
    switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "tsv" -> addHeader(name + " has", Files.readString(file));
      case "json", "jsonl", "cx2" -> addFields(name, file);
      case "graphml" ->
          GRAPHML_KEY
              .matcher(Files.readString(file))
              .results()
              .forEach(key -> facts.add(name + " has " + key.group()));
      case "parquet" -> {
        try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
          reader
              .getFileMetaData()
              .getSchema()
              .getColumns()
              .forEach(column -> facts.add(name + " has " + column));
        }
      }
      default -> {}
    }
  }

  /** With each column's place, since scripts cut by it. */
  private void addHeader(String subject, String table) {
    int place = 0;
    for (String column :
        table.lines().limit(1).flatMap(row -> Stream.of(row.split("\t"))).toList()) {
      facts.add(subject + " column " + ++place + " " + column);
    }
  }

  private void addFields(String name, Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.FIELD_NAME) {
          String path = json.getParsingContext().pathAsPointer().toString();
          facts.add(name + " has " + path.replaceAll("/\\d+(?=/|$)", "[]"));
        }
      }
    }
  }
}
