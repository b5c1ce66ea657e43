package dev.espalier.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.espalier.base.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A hash of all that a serializable object would carry to an executor, and the same in every JVM.
 * Its serialized bytes are not, since {@code Set.of} and {@code Map.of} shuffle their entries.
 */
final class ContentHash {
  /** Those by which a class says how it travels. */
  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredMethods())
              .filter(method -> method.getName().matches("write(Replace|Object)"))
              .toList();
        }
      };

  /** Objects that are shared are walked once, and a cycle ends. */
  private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

  private ContentHash() {}

  static long of(Object value) {
    return new ContentHash().hash(value);
  }

  private long hash(@Nullable Object value) {
    if (value == null) {
      return 0;
    } else if (value instanceof Double || value instanceof Float) {
      return mix(1, Double.doubleToLongBits(((Number) value).doubleValue()));
    } else if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return mix(1, ((Number) value).longValue());
    } else if (value instanceof String || value instanceof Boolean || value instanceof Character) {
      return text(value.toString());
    } else if (value instanceof Enum<?> choice) {
      return text(choice.name());
    } else if (value instanceof BitSet bits) {
      return array(bits.toLongArray());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return mix(hash(entry.getKey()), hash(entry.getValue()));
    } else if (value instanceof Map<?, ?> map) {
      return items(map.entrySet(), map instanceof LinkedHashMap || map instanceof SortedMap);
    } else if (value instanceof Collection<?> items) {
      return items(
          items,
          !(items instanceof Set) || items instanceof LinkedHashSet || items instanceof SortedSet);
    }
    Long before = known.putIfAbsent(value, 0L);
    if (before != null) {
      return before;
    }
    long hash = value.getClass().isArray() ? array(value) : object(value);
    known.put(value, hash);
    return hash;
  }

  private long items(Collection<?> items, boolean ordered) {
    long hash = items.size();
    for (Object item : items) {
      hash = ordered ? mix(hash, hash(item)) : hash + mix(2, hash(item));
    }
    return hash;
  }

  private long array(Object array) {
    if (array instanceof int[] numbers) {
      return Arrays.stream(numbers).asLongStream().reduce(numbers.length, ContentHash::mix);
    } else if (array instanceof double[] numbers) {
      return Arrays.stream(numbers)
          .mapToLong(Double::doubleToLongBits)
          .reduce(numbers.length, ContentHash::mix);
    }
    long hash = Array.getLength(array);
    for (int i = 0; i < Array.getLength(array); i++) {
      hash = mix(hash, hash(Array.get(array, i)));
    }
    return hash;
  }

  private long object(Object value) {
    Class<?> type = value.getClass();
    Optional<Method> replacing =
        type.getModule().isNamed()
            ? Optional.empty()
            : METHODS.get(type).stream()
                .filter(method -> method.getName().equals("writeReplace"))
                .findAny();
    if (replacing.isPresent()) {
      return hash(call(replacing.get(), value));
    }
    if (type.getModule().isNamed() || !METHODS.get(type).isEmpty()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text(bytes.toString(ISO_8859_1));
    }
    long hash = text(value.getClass().getName());
    for (Field field : Fields.of(value.getClass())) {
      hash = mix(hash, hash(Fields.get(field, value)));
    }
    return hash;
  }

  private static Object call(Method method, Object owner) {
    try {
      method.setAccessible(true);
      return method.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot call " + method, e);
    }
  }

  private static long text(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, long next) {
    return Hashing.draw(hash, next);
  }
}
