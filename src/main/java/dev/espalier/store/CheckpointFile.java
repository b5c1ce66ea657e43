package dev.espalier.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.espalier.base.InputException;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * A checkpoint's bytes: a magic line, the version, the {@link SearchKey}, the marks, and a CRC-32C
 * of all that. Numbers are big-endian, and every list begins with its length. Later versions keep
 * the magic line, the version and the checksum where they are.
 */
final class CheckpointFile {
  static final String NAME = "checkpoint.bin";

  private static final byte[] MAGIC = "Espalier checkpoint\n".getBytes(US_ASCII);
  private static final int FORMAT_VERSION = 1;

  private final DataInputStream in;
  private final SearchKey key;

  /** The bytes are not a whole checkpoint. */
  static final class DamagedException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedException(String message) {
      super(message);
    }
  }

  private CheckpointFile(DataInputStream in, SearchKey key) {
    this.in = in;
    this.key = key;
  }

  /**
   * Checks the bytes and reads whose checkpoint they are.
   *
   * @param name what messages call the file
   * @throws InputException if a later release wrote them
   */
  static CheckpointFile open(byte[] bytes, String name) throws IOException {
    int end = bytes.length - Integer.BYTES;
    if (end < MAGIC.length + Integer.BYTES
        || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new DamagedException("it does not begin as a checkpoint does");
    }
    CRC32C sum = new CRC32C();
    sum.update(bytes, 0, end);
    if ((int) sum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new DamagedException("its checksum is wrong");
    }
    DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length));
    int version = in.readInt();
    if (version > FORMAT_VERSION) {
      throw new InputException(
          name
              + " is a checkpoint of format "
              + version
              + ", but this release reads up to "
              + FORMAT_VERSION
              + ". Use the release that wrote it, or delete it to start afresh.");
    }
    SortedMap<String, String> parts = new TreeMap<>();
    for (int i = in.readInt(); i > 0; i--) {
      parts.put(in.readUTF(), in.readUTF());
    }
    return new CheckpointFile(in, new SearchKey(parts));
  }

  SearchKey key() {
    return key;
  }

  /** Reads the rest, once, as trees of the list that the key's search keeps. */
  Checkpoint readMarks(Ranking.Kind kind) throws IOException {
    List<Mark> marks = new ArrayList<>();
    for (int i = in.readInt(); i > 0; i--) {
      marks.add(
          in.readBoolean()
              ? new ExactMark(
                  in.readInt(),
                  in.readLong(),
                  in.readLong(),
                  readBranches(),
                  readTrees(kind),
                  readTally(kind))
              : new ColorMark(in.readInt(), in.readLong(), readTrees(kind), readTally(kind)));
    }
    return new Checkpoint(marks);
  }

  private TaskResults readTally(Ranking.Kind kind) throws IOException {
    return TaskResults.of(readTrees(kind), readBranches(), in.readLong(), in.readLong());
  }

  private List<ScoredTree> readTrees(Ranking.Kind kind) throws IOException {
    List<ScoredTree> trees = new ArrayList<>();
    for (int i = in.readInt(); i > 0; i--) {
      long total = in.readLong();
      int[] vertices = new int[in.readInt()];
      int[] parents = new int[vertices.length];
      for (int j = 0; j < vertices.length; j++) {
        vertices[j] = in.readInt();
        parents[j] = in.readInt();
      }
      trees.add(ScoredTree.of(total, vertices, parents, kind));
    }
    return trees;
  }

  private List<int[]> readBranches() throws IOException {
    List<int[]> branches = new ArrayList<>();
    for (int i = in.readInt(); i > 0; i--) {
      int[] branch = new int[in.readInt()];
      for (int j = 0; j < branch.length; j++) {
        branch[j] = in.readInt();
      }
      branches.add(branch);
    }
    return branches;
  }

  /** Leaves the stream open. */
  static void write(SearchKey key, Checkpoint checkpoint, OutputStream bytes) throws IOException {
    CheckedOutputStream summed = new CheckedOutputStream(bytes, new CRC32C());
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(summed));
    out.write(MAGIC);
    out.writeInt(FORMAT_VERSION);
    out.writeInt(key.parts().size());
    for (Map.Entry<String, String> part : key.parts().entrySet()) {
      out.writeUTF(part.getKey());
      out.writeUTF(part.getValue());
    }
    out.writeInt(checkpoint.marks().size());
    for (Mark mark : checkpoint.marks()) {
      writeMark(mark, out);
    }
    out.flush();
    out.writeInt((int) summed.getChecksum().getValue());
    out.flush();
  }

  private static void writeMark(Mark mark, DataOutputStream out) throws IOException {
    out.writeBoolean(mark instanceof ExactMark);
    if (mark instanceof ExactMark exact) {
      out.writeInt(exact.stage());
      out.writeLong(exact.forest());
      out.writeLong(exact.steps());
      writeBranches(exact.branches(), out);
    } else if (mark instanceof ColorMark color) {
      out.writeInt(color.colors());
      out.writeLong(color.first());
    }
    writeTrees(mark.known(), out);
    writeTrees(mark.done().trees(), out);
    writeBranches(mark.done().unexplored(), out);
    out.writeLong(mark.done().tasks());
    out.writeLong(mark.done().steps());
  }

  private static void writeTrees(List<ScoredTree> trees, DataOutputStream out) throws IOException {
    out.writeInt(trees.size());
    for (ScoredTree tree : trees) {
      out.writeLong(tree.total());
      out.writeInt(tree.size());
      for (int i = 0; i < tree.size(); i++) {
        out.writeInt(tree.vertex(i));
        out.writeInt(tree.parentOf(i));
      }
    }
  }

  private static void writeBranches(List<int[]> branches, DataOutputStream out) throws IOException {
    out.writeInt(branches.size());
    for (int[] branch : branches) {
      out.writeInt(branch.length);
      for (int choice : branch) {
        out.writeInt(choice);
      }
    }
  }
}
