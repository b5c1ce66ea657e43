package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads values of one type. The type lays the bytes out, so they name no class. A record
 * is its components in order, and so is a class with a constructor of all its fields. An array, a
 * list or a text begins with its length, and whatever may be null with whether it is there.
 */
record PlainData(Writing writing, Reading reading) {
  @FunctionalInterface
  interface Writing {
    void write(Object value, DataOutput out) throws IOException;
  }

  @FunctionalInterface
  interface Reading {
    Object read(DataInput in) throws IOException;
  }

  private static final Map<Class<?>, PlainData> PRIMITIVES =
      Map.of(
          boolean.class,
              new PlainData(
                  (value, out) -> out.writeBoolean((Boolean) value), DataInput::readBoolean),
          byte.class,
              new PlainData((value, out) -> out.writeByte((Byte) value), DataInput::readByte),
          int.class,
              new PlainData((value, out) -> out.writeInt((Integer) value), DataInput::readInt),
          long.class,
              new PlainData((value, out) -> out.writeLong((Long) value), DataInput::readLong),
          float.class,
              new PlainData((value, out) -> out.writeFloat((Float) value), DataInput::readFloat),
          double.class,
              new PlainData(
                  (value, out) -> out.writeDouble((Double) value), DataInput::readDouble));

  /**
   * @throws IllegalArgumentException if the type is not plain data
   */
  static PlainData of(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
      return sequence(Object.class, list.getActualTypeArguments()[0])
          .as(value -> ((List<?>) value).toArray(), array -> Arrays.asList((Object[]) array));
    }
    if (!(type instanceof Class<?> plain)) {
      throw new IllegalArgumentException(type + " is not plain data");
    }
    PlainData primitive = PRIMITIVES.get(MethodType.methodType(plain).unwrap().returnType());
    if (primitive != null) {
      return primitive;
    }
    if (plain == String.class) {
      return of(byte[].class)
          .as(text -> ((String) text).getBytes(UTF_8), bytes -> new String((byte[]) bytes, UTF_8));
    }
    if (plain == BitSet.class) {
      return of(long[].class)
          .as(bits -> ((BitSet) bits).toLongArray(), words -> BitSet.valueOf((long[]) words));
    }
    if (plain.isEnum()) {
      List<Object> constants = List.of(plain.getEnumConstants());
      return of(int.class).as(constants::indexOf, number -> constants.get((Integer) number));
    }
    return plain.isArray() ? sequence(plain.componentType(), plain.componentType()) : fields(plain);
  }

  private PlainData as(UnaryOperator<Object> stored, UnaryOperator<Object> restored) {
    return new PlainData(
        (value, out) -> writing.write(stored.apply(value), out),
        in -> restored.apply(reading.read(in)));
  }

  private void writePart(@Nullable Object value, Class<?> declared, DataOutput out)
      throws IOException {
    if (!declared.isPrimitive()) {
      out.writeBoolean(value != null);
    }
    if (value != null) {
      writing.write(value, out);
    }
  }

  private @Nullable Object readPart(Class<?> declared, DataInput in) throws IOException {
    return declared.isPrimitive() || in.readBoolean() ? reading.read(in) : null;
  }

  private static PlainData sequence(Class<?> component, Type itemType) {
    PlainData item = of(itemType);
    return new PlainData(
        (array, out) -> {
          out.writeInt(Array.getLength(array));
          for (int i = 0; i < Array.getLength(array); i++) {
            item.writePart(Array.get(array, i), component, out);
          }
        },
        in -> {
          Object array = Array.newInstance(component, in.readInt());
          for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, item.readPart(component, in));
          }
          return array;
        });
  }

  private static PlainData fields(Class<?> type) {
    List<Field> fields = Fields.of(type);
    List<PlainData> parts = fields.stream().map(field -> of(field.getGenericType())).toList();
    Constructor<?> constructor = constructor(type, fields);
    return new PlainData(
        (value, out) -> {
          for (int i = 0; i < fields.size(); i++) {
            parts.get(i).writePart(Fields.get(fields.get(i), value), fields.get(i).getType(), out);
          }
        },
        in -> {
          @Nullable Object[] values = new Object[fields.size()];
          for (int i = 0; i < values.length; i++) {
            values[i] = parts.get(i).readPart(fields.get(i).getType(), in);
          }
          try {
            return constructor.newInstance(values);
          } catch (ReflectiveOperationException e) {
            throw new CheckedBytes.DamagedException("it holds an impossible value");
          }
        });
  }

  private static Constructor<?> constructor(Class<?> type, List<Field> fields) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is not plain data", e);
    }
  }
}
