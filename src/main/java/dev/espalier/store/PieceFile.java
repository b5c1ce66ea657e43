package dev.espalier.store;

import dev.espalier.exec.ResumableWork;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * Some finished pieces of one work, as {@link CheckedBytes}: their number, and then each one's
 * index and its result as {@link PlainData}.
 */
final class PieceFile<R> {
  private static final CheckedBytes FRAME = new CheckedBytes("Espalier pieces\n", 1);

  private final PlainData results;

  /**
   * @throws IllegalArgumentException if the work's results are not plain data
   */
  PieceFile(ResumableWork<R> work) {
    results = PlainData.of(resultType(work.getClass()));
  }

  void write(SortedMap<Integer, R> pieces, OutputStream bytes) throws IOException {
    FRAME.write(
        bytes,
        out -> {
          out.writeInt(pieces.size());
          for (Map.Entry<Integer, R> piece : pieces.entrySet()) {
            out.writeInt(piece.getKey());
            results.writing().write(piece.getValue(), out);
          }
        });
  }

  @SuppressWarnings("unchecked") // They are read as the type that the work declares.
  Map<Integer, R> read(byte[] bytes, String name) throws IOException {
    DataInputStream in = FRAME.open(bytes, name);
    Map<Integer, R> pieces = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      pieces.put(in.readInt(), (R) results.reading().read(in));
    }
    return pieces;
  }

  private static Type resultType(Class<?> work) {
    for (Type declared : work.getGenericInterfaces()) {
      if (declared instanceof ParameterizedType type
          && type.getRawType().equals(ResumableWork.class)) {
        return type.getActualTypeArguments()[0];
      }
    }
    throw new IllegalArgumentException(work + " must itself implement ResumableWork");
  }
}
