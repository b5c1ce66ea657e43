package dev.espalier.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A seeded small network and its next release, in which edges came, went and changed weight. */
public final class NetworkPair {
  private static final int VERTICES = 10;

  final boolean directed;
  final int top;

  /** The next release's edges as {@code v1 v2}, both ways round unless it is directed. */
  public final Set<String> newArcs = new HashSet<>();

  private final Path dir;
  private final String grammar;

  public NetworkPair(long seed, Path dir) throws IOException {
    this.dir = Files.createDirectories(dir);
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    directed = random.nextInt(3) == 0;
    top = List.of(3, 20, 60, 5000).get(random.nextInt(4));
    grammar = random.nextBoolean() ? "tree" : "path";
    int weights = random.nextBoolean() ? 3 : 1000; // Few weights make ties.
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (int i = 0; i < 24; i++) {
      int source = random.nextInt(VERTICES);
      int target = (source + 1 + random.nextInt(VERTICES - 1)) % VERTICES;
      String pair = "v" + source + " v" + target;
      int weight = random.nextInt(weights);
      int fate = random.nextInt(10);
      if (fate != 0) {
        before.append(pair + " " + weight + "\n");
      }
      if (fate != 1) {
        after.append(pair + " " + (fate == 2 ? random.nextInt(weights) : weight) + "\n");
        newArcs.add(pair);
        newArcs.add(directed ? pair : "v" + target + " v" + source);
      }
    }
    Files.writeString(dir.resolve("old.tsv"), before);
    Files.writeString(dir.resolve("new.tsv"), after);
  }

  /** Searches the release {@code old} or {@code new}, and returns the result folder. */
  public Path search(String release, String folder, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("search", "--grammar", grammar, "-m", 4));
    words.addAll(List.of("--network", dir.resolve(release + ".tsv"), "-k", top));
    words.addAll(List.of("--out", dir.resolve(folder)));
    words.addAll(directed ? List.of("--directed") : List.of());
    words.addAll(List.of(flags));
    Invocation.of(words.toArray()).assertDone();
    return dir.resolve(folder);
  }
}
