package dev.espalier.tools.search.result;

import dev.espalier.exec.spark.Logging;
import dev.espalier.read.table.ParquetFiles;
import dev.espalier.store.ResultFile;
import dev.espalier.tools.search.result.ResultRows.Field;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** Writes a table of results as one Parquet file, so that a rename can put it in place. */
final class ResultParquet {
  private ResultParquet() {}

  static void write(ResultRows table, TreeCatalog catalog, OutputStream out) throws IOException {
    Logging.silence();
    List<Field> fields = table.fields();
    MessageType schema = schema(fields);
    // Flushed here, since the library would hide a full disk in an exception of its own.
    OutputStream buffered = new BufferedOutputStream(out);
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(ParquetFiles.output(buffered))
            .withType(schema)
            .withExtraMetaData(Map.of(ResultFile.PARQUET_MARK, table.fileName()))
            .withCompressionCodec(CompressionCodecName.GZIP) // Snappy would unpack native code.
            // With several encodings in a column, the footer lists them in an order that varies.
            .withWriterVersion(WriterVersion.PARQUET_2_0)
            .withDictionaryEncoding(false)
            .build()) {
      for (Iterator<List<@Nullable Object>> rows = table.of(catalog).iterator(); rows.hasNext(); ) {
        List<@Nullable Object> row = rows.next();
        Group group = new SimpleGroup(schema);
        for (int field = 0; field < fields.size(); field++) {
          add(group, field, row.get(field));
        }
        writer.write(group);
      }
    }
    buffered.flush();
  }

  private static MessageType schema(List<Field> fields) {
    StringBuilder text = new StringBuilder("message espalier {");
    for (Field field : fields) {
      String form =
          switch (field.kind()) {
            case INTEGER -> "required int32 NAME;";
            case DOUBLE -> "required double NAME;";
            case TEXT -> "required binary NAME (STRING);";
            case OPTIONAL_TEXT -> "optional binary NAME (STRING);";
            case TEXTS ->
                "required group NAME (LIST) { repeated group list { required binary element (STRING); } }";
          };
      text.append(form.replace("NAME", field.name()));
    }
    return MessageTypeParser.parseMessageType(text.append('}').toString());
  }

  private static void add(Group group, int field, @Nullable Object value) {
    if (value instanceof Integer number) {
      group.add(field, number.intValue());
    } else if (value instanceof Double number) {
      group.add(field, number.doubleValue());
    } else if (value instanceof List<?> items) {
      Group list = group.addGroup(field);
      for (Object item : items) {
        add(list.addGroup(0), 0, item);
      }
    } else if (value != null) {
      group.add(field, value.toString());
    }
  }
}
