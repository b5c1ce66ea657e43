package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.store.Source;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** The records of a Dataset, fetched to the driver one partition at a time. */
public final class DatasetRecords implements Records {
  private final String name;
  private final Dataset<Row> table;
  private final StructField[] fields;
  private final MessageDigest digest = Source.newDigest();

  /** A sum, because a Dataset's rows may come in another order each time. */
  private BigInteger sumOfRowDigests = BigInteger.ZERO;

  public DatasetRecords(String name, Dataset<Row> table) {
    this.name = name;
    this.table = table;
    fields = table.schema().fields();
  }

  @Override
  public String format() {
    return "dataset";
  }

  @Override
  public List<String> headings() {
    return Arrays.stream(fields).map(StructField::name).toList();
  }

  @Override
  public boolean holdsNumbers(int position) {
    return fields[position].dataType() instanceof NumericType;
  }

  @Override
  public Cursor read(List<Integer> positions) {
    // Under new names, since a heading may hold a dot or be there twice.
    String[] numbered = new String[fields.length];
    Arrays.setAll(numbered, position -> "c" + position);
    Column[] wanted =
        positions.stream()
            .map(position -> fetched(position, functions.col(numbered[position])))
            .toArray(Column[]::new);
    return new RowCursor(positions, table.toDF(numbered).select(wanted).toLocalIterator());
  }

  @Override
  public Source source() {
    Source source = new Source(name);
    byte[] sum = sumOfRowDigests.toByteArray();
    source.append(sum, 0, sum.length);
    return source;
  }

  @Override
  public void close() {
    // The Dataset and its session are the caller's.
  }

  /** Of a column that is neither text nor numbers, only whether it has a value is fetched. */
  private Column fetched(int position, Column column) {
    boolean usable = holdsNumbers(position) || fields[position].dataType() instanceof StringType;
    return usable ? column : column.isNotNull();
  }

  private final class RowCursor implements Cursor {
    private final List<Integer> positions;
    private final Iterator<Row> rows;
    private final @Nullable Object[] values = new Object[fields.length];
    private long count;

    RowCursor(List<Integer> positions, Iterator<Row> rows) {
      this.positions = positions;
      this.rows = rows;
    }

    @Override
    public boolean next() {
      if (!rows.hasNext()) {
        return false;
      }
      Row row = rows.next();
      count++;
      for (int i = 0; i < positions.size(); i++) {
        int position = positions.get(i);
        Object value = row.get(i);
        if (value instanceof Boolean present) {
          value = present ? new Unusable(fields[position].dataType().simpleString()) : null;
        }
        values[position] = value;
        String cell = fields[position].name() + '\t' + (value == null ? "" : value) + '\n';
        digest.update(cell.getBytes(UTF_8));
      }
      sumOfRowDigests = sumOfRowDigests.add(new BigInteger(1, digest.digest()));
      return true;
    }

    @Override
    public @Nullable Object value(int position) {
      return values[position];
    }

    @Override
    public String place() {
      return "row " + count;
    }
  }
}
