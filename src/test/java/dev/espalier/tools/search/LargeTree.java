package dev.espalier.tools.search;

import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** A network that is one tree of 150 genes, whose edges all have positive weights. */
enum LargeTree {
  PATH(gene -> gene - 1),
  STAR(gene -> 0),
  /** A hub with 80 leaves, at the end of a path. */
  BROOM(gene -> Math.min(gene - 1, 69)),
  BINARY(gene -> (gene - 1) / 2),
  RANDOM(gene -> new Random(gene * 0x9E3779B97F4A7C15L).nextInt(gene));

  static final int SIZE = 150;

  private final IntUnaryOperator parent;

  LargeTree(IntUnaryOperator parent) {
    this.parent = parent;
  }

  static String name(int gene) {
    return (gene % 7 == 0 ? "LONGNAME" : "G") + gene;
  }

  /** Writes the network, with further rows. */
  Path write(Path file, String... more) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int gene = 1; gene < SIZE; gene++) {
      rows.add(name(parent.applyAsInt(gene)) + '\t' + name(gene) + '\t' + (1 + gene / 1000.0));
    }
    rows.addAll(List.of(more));
    return Files.write(file, rows);
  }

  static Invocation search(Path network, Path out, Object... more) {
    List<Object> words = new ArrayList<>(List.of("search", "--network", network, "--out", out));
    words.addAll(List.of("--grammar", "tree", "-m", SIZE));
    words.addAll(List.of(more));
    return Invocation.of(words.toArray()).assertDone();
  }
}
