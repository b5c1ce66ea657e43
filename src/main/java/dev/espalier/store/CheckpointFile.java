package dev.espalier.store;

import dev.espalier.base.InputException;
import dev.espalier.solver.Ranking;
import dev.espalier.solver.ScoredTree;
import dev.espalier.solver.TaskResults;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpoint.ColorMark;
import dev.espalier.solver.plan.Checkpoint.ExactMark;
import dev.espalier.solver.plan.Checkpoint.Mark;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A search's checkpoint: the {@link SearchKey} and the marks, as {@link CheckedBytes}. Every list
 * begins with its length.
 */
final class CheckpointFile {
  static final String NAME = "checkpoint.bin";

  private static final CheckedBytes FRAME = new CheckedBytes("Espalier checkpoint\n", 1);

  private final DataInputStream in;
  private final SearchKey key;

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
    DataInputStream in = FRAME.open(bytes, name);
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
    FRAME.write(bytes, out -> writeBody(key, checkpoint, out));
  }

  private static void writeBody(SearchKey key, Checkpoint checkpoint, DataOutputStream out)
      throws IOException {
    out.writeInt(key.parts().size());
    for (Map.Entry<String, String> part : key.parts().entrySet()) {
      out.writeUTF(part.getKey());
      out.writeUTF(part.getValue());
    }
    out.writeInt(checkpoint.marks().size());
    for (Mark mark : checkpoint.marks()) {
      writeMark(mark, out);
    }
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
