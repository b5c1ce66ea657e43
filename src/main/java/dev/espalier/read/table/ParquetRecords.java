package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.exec.spark.Logging;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * The records of a Parquet table, read on the driver with the library that spark-sql brings. A
 * Spark job would cost seconds to start, and its executors could not see a local file.
 */
final class ParquetRecords implements Records {
  private final String name;
  private final List<ParquetPart> parts;
  private final MessageType firstSchema;
  private final List<String> headings;
  private @Nullable ParquetFileReader reader;

  private ParquetRecords(String name, List<ParquetPart> parts) {
    this.name = name;
    this.parts = parts;
    firstSchema = open(parts.get(0)).getFileMetaData().getSchema();
    headings = headingsOf(firstSchema, parts.get(0));
  }

  static Records of(String name, List<ParquetPart> parts) {
    Logging.silence();
    return new ParquetRecords(name, parts);
  }

  @Override
  public String format() {
    return "parquet";
  }

  @Override
  public List<String> headings() {
    return headings;
  }

  @Override
  public boolean holdsNumbers(int position) {
    return position < firstSchema.getFieldCount()
        && ParquetValues.isNumber(firstSchema.getType(position));
  }

  @Override
  public Cursor read(List<Integer> positions) {
    return new PartCursor(positions);
  }

  /** The digest covers the files in their order, each after the names of its partitions. */
  @Override
  public Source source() {
    Source source = new Source(name);
    for (ParquetPart part : parts) {
      byte[] folders = String.join("/", part.partitions()).getBytes(UTF_8);
      source.append(folders, 0, folders.length);
      try (InputStream in = new HashingStream(part.file().open(), source)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw FileErrors.unreadable(part.file().toString(), e);
      }
    }
    return source;
  }

  @Override
  public void close() {
    try {
      if (reader != null) {
        reader.close();
        reader = null;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ParquetFileReader open(ParquetPart part) {
    close();
    try {
      ParquetReadOptions options =
          ParquetReadOptions.builder().usePageChecksumVerification(true).build();
      reader = ParquetFileReader.open(ParquetFiles.input(part.file()), options);
      return reader;
    } catch (IOException | RuntimeException e) {
      throw damaged(part, e);
    }
  }

  private static List<String> headingsOf(MessageType schema, ParquetPart part) {
    List<String> names = new ArrayList<>();
    for (Type field : schema.getFields()) {
      names.add(field.getName());
    }
    for (String column : part.partitionColumns()) {
      if (!names.contains(column)) { // Some writers keep it in the files as well.
        names.add(column);
      }
    }
    return names;
  }

  private static InputException damaged(ParquetPart part, Exception cause) {
    return new InputException(
        "Cannot read "
            + part.file()
            + " as Parquet: "
            + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
            + ". Copy it again, or write it anew with Snappy, Zstandard or gzip compression.",
        cause);
  }

  /** Goes through the files, and in each through its groups of rows. */
  private final class PartCursor implements Cursor {
    private final List<Integer> positions;
    private final @Nullable Object[] values = new Object[headings.size()];
    private final Iterator<ParquetPart> pending = parts.iterator();
    private ParquetPart part = parts.get(0);
    private MessageType wanted = firstSchema;
    private @Nullable ParquetFileReader file;
    private @Nullable RecordReader<Group> records;
    private long leftInGroup;
    private long row;

    /** For each field of {@code wanted}, its position among the headings. */
    private final List<Integer> fieldPositions = new ArrayList<>();

    PartCursor(List<Integer> positions) {
      this.positions = positions;
    }

    @Override
    public boolean next() {
      try {
        while (records == null || leftInGroup == 0) {
          if (!nextGroup() && !nextPart()) {
            return false;
          }
        }
        Group group = records.read();
        leftInGroup--;
        row++;
        for (int field = 0; field < fieldPositions.size(); field++) {
          values[fieldPositions.get(field)] = ParquetValues.of(group, field);
        }
        return true;
      } catch (InputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw damaged(part, e);
      }
    }

    @Override
    public @Nullable Object value(int position) {
      return values[position];
    }

    @Override
    public String place() {
      return "row " + row + (part.name().isEmpty() ? "" : " of " + part.name());
    }

    private boolean nextGroup() throws IOException {
      PageReadStore pages = file == null ? null : file.readNextRowGroup();
      if (pages == null) {
        return false;
      }
      records =
          new ColumnIOFactory()
              .getColumnIO(wanted)
              .getRecordReader(pages, new GroupRecordConverter(wanted));
      leftInGroup = pages.getRowCount();
      return true;
    }

    private boolean nextPart() {
      if (!pending.hasNext()) {
        return false;
      }
      part = pending.next();
      file = open(part);
      MessageType schema = file.getFileMetaData().getSchema();
      requireSameColumns(headingsOf(schema, part));
      List<Type> fields = new ArrayList<>();
      fieldPositions.clear();
      for (int position : positions) {
        String heading = headings.get(position);
        if (schema.containsField(heading)) {
          fields.add(schema.getType(heading));
          fieldPositions.add(position);
        } else {
          values[position] = part.partitionValue(part.partitionColumns().indexOf(heading));
        }
      }
      // Rows are counted off a column, even if the partitions hold all that is wanted.
      wanted = fields.isEmpty() ? schema : new MessageType(schema.getName(), fields);
      file.setRequestedSchema(wanted);
      row = 0;
      return true;
    }

    private void requireSameColumns(List<String> own) {
      if (own.size() != headings.size() || !own.containsAll(headings)) {
        throw new InputException(
            String.format(
                "%s has the columns %s, but %s has %s. Keep one table in a folder.",
                part.file(), own, parts.get(0).name(), headings));
      }
    }
  }
}
