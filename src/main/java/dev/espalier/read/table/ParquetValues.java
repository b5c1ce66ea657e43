package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.EnumLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.StringLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Gives Parquet's stored values their meaning, so that a date is never taken for an integer. */
final class ParquetValues {
  private ParquetValues() {}

  static boolean isNumber(Type type) {
    if (!isSingle(type)) {
      return false;
    }
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (storage(type)) {
      case INT32, INT64, FLOAT, DOUBLE ->
          meaning == null
              || meaning instanceof IntLogicalTypeAnnotation
              || meaning instanceof DecimalLogicalTypeAnnotation;
      default -> meaning instanceof DecimalLogicalTypeAnnotation;
    };
  }

  /** A field's value, as {@link Records.Cursor#value} gives it. */
  static @Nullable Object of(Group row, int field) {
    Type type = row.getType().getType(field);
    if (row.getFieldRepetitionCount(field) == 0) {
      return null;
    }
    if (isText(type)) {
      return text(row.getBinary(field, 0));
    }
    if (!isNumber(type)) {
      return new Records.Unusable(describe(type));
    }
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    boolean unsigned = meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned();
    int scale = meaning instanceof DecimalLogicalTypeAnnotation decimal ? decimal.getScale() : 0;
    return switch (storage(type)) {
      case FLOAT -> Float.valueOf(row.getFloat(field, 0));
      case DOUBLE -> Double.valueOf(row.getDouble(field, 0));
      case INT32 -> {
        int bits = row.getInteger(field, 0);
        yield BigDecimal.valueOf(unsigned ? Integer.toUnsignedLong(bits) : bits, scale);
      }
      case INT64 -> {
        long bits = row.getLong(field, 0);
        yield unsigned
            ? new BigDecimal(Long.toUnsignedString(bits))
            : BigDecimal.valueOf(bits, scale);
      }
      default -> new BigDecimal(new BigInteger(row.getBinary(field, 0).getBytes()), scale);
    };
  }

  /** Hive and Impala store strings as bytes, without saying so. */
  private static boolean isText(Type type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return isSingle(type)
        && storage(type) == PrimitiveTypeName.BINARY
        && (meaning == null
            || meaning instanceof StringLogicalTypeAnnotation
            || meaning instanceof EnumLogicalTypeAnnotation);
  }

  private static Object text(Binary bytes) {
    try {
      return UTF_8.newDecoder().decode(bytes.toByteBuffer()).toString();
    } catch (CharacterCodingException e) {
      return new Records.Unusable("binary, and not UTF-8");
    }
  }

  private static String describe(Type type) {
    Object kind = type.getLogicalTypeAnnotation();
    if (type.isRepetition(Type.Repetition.REPEATED)) {
      kind = "list";
    } else if (kind == null) {
      kind = type.isPrimitive() ? storage(type) : "struct";
    }
    return kind.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean isSingle(Type type) {
    return type.isPrimitive() && !type.isRepetition(Type.Repetition.REPEATED);
  }

  private static PrimitiveTypeName storage(Type type) {
    return type.asPrimitiveType().getPrimitiveTypeName();
  }
}
