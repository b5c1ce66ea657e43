package dev.espalier.tools.search.result;

import dev.espalier.read.table.DatasetRecords;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TypedTable;
import dev.espalier.tools.search.result.ResultRows.Field;
import dev.espalier.tools.search.result.ResultRows.Kind;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Turns Spark's Datasets into inputs, and results into Datasets. */
public final class DatasetTables {
  private DatasetTables() {}

  /** The Dataset as an input, under a name for messages. Each read evaluates it once. */
  public static TableSource source(String name, Dataset<Row> table) {
    return new TableSource(name, () -> new TypedTable(name, new DatasetRecords(name, table)));
  }

  public static Dataset<Row> of(ResultRows table, TreeCatalog catalog, SparkSession session) {
    List<StructField> columns = new ArrayList<>();
    for (Field field : table.fields()) {
      columns.add(
          DataTypes.createStructField(
              field.name(), type(field.kind()), field.kind() == Kind.OPTIONAL_TEXT));
    }
    List<Row> rows = table.of(catalog).map(DatasetTables::row).toList();
    return session.createDataFrame(rows, DataTypes.createStructType(columns));
  }

  private static Row row(List<@Nullable Object> values) {
    return RowFactory.create(values.toArray());
  }

  private static DataType type(Kind kind) {
    return switch (kind) {
      case INTEGER -> DataTypes.IntegerType;
      case DOUBLE -> DataTypes.DoubleType;
      case TEXT, OPTIONAL_TEXT -> DataTypes.StringType;
      case TEXTS -> DataTypes.createArrayType(DataTypes.StringType, false);
    };
  }
}
