package dev.espalier.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Whole {@code inspect} commands on files of the shape of STRING's, beside {@code gzip -dc}. */
final class ReadingBenchmark {
  private static final int PROTEINS = 19_000;
  private static final int ROWS = 13_000_000;
  private static final int RUNS = 3;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path scratch;
  private final Commands commands;
  private final Figures report;

  private record Timing(double inspect, double gzip) {}

  ReadingBenchmark(Path scratch, Figures report) {
    this.scratch = scratch;
    this.report = report;
    commands = new Commands(scratch);
  }

  void run() throws IOException {
    report.table("Rows of STRING, gzipped", "MB", "`gzip -dc`, s", "`inspect`, s", "Times as long");
    Timing tenth = measure(ROWS / 10);
    Timing whole = measure(ROWS);
    report.atMost("`inspect` / `gzip -dc` on 13 million rows", whole.inspect() / whole.gzip(), 3);
    report.atMost("`inspect` on ten times the rows", whole.inspect() / tenth.inspect(), 12);
  }

  private Timing measure(int rows) throws IOException {
    Path file = scratch.resolve("protein.links.txt.gz");
    int written = generate(file, rows);
    List<String> unpack = List.of("sh", "-c", "gzip -dc \"$0\" >/dev/null", file.toString());
    double gzip = Commands.median(RUNS, () -> commands.run(unpack).seconds());
    double inspect = Commands.median(RUNS, () -> inspect(file, written));
    report.row(
        "%,d | %.0f | %.2f | %.2f | %.1f",
        written, Files.size(file) / 1e6, gzip, inspect, inspect / gzip);
    Files.delete(file);
    return new Timing(inspect, gzip);
  }

  private double inspect(Path file, int rows) {
    Commands.Finished command = commands.espalier(List.of("inspect", file.toString()));
    if (!command.out().contains("\nedges\t" + rows / 2 + "\n")) {
      throw new IllegalStateException("Wrong counts for " + rows + " rows:\n" + command.out());
    }
    return command.seconds();
  }

  /**
   * Writes about that many rows, and returns how many. As in STRING, each pair comes both ways,
   * rows are grouped by their first protein, partners are in no order, and low scores are the
   * commonest.
   */
  static int generate(Path file, int rows) throws IOException {
    Random random = new Random(1);
    byte[][] names = new byte[PROTEINS][];
    int[] partners = new int[PROTEINS];
    for (int i = 0, id = 200_000; i < PROTEINS; i++, id += 1 + random.nextInt(30)) {
      names[i] = String.format(Locale.ROOT, "9606.ENSP%011d ", id).getBytes(US_ASCII);
    }
    double density = rows / ((double) PROTEINS * (PROTEINS - 1));
    int written = 0;
    try (OutputStream out =
        new BufferedOutputStream(
            new GZIPOutputStream(Files.newOutputStream(file), BUFFER_BYTES), BUFFER_BYTES)) {
      out.write("protein1 protein2 combined_score\n".getBytes(US_ASCII));
      for (int protein = 0; protein < PROTEINS; protein++) {
        int count = drawPartners(protein, density, partners, random);
        for (int i = 0; i < count; i++) {
          out.write(names[protein]);
          out.write(names[partners[i]]);
          double low = Math.pow(chance(protein, partners[i]) / density, 5);
          out.write((150 + (int) (850 * low) + "\n").getBytes(US_ASCII));
        }
        written += count;
      }
    }
    return written;
  }

  /** Puts the protein's partners into the array in a random order, and returns their number. */
  private static int drawPartners(int protein, double density, int[] partners, Random random) {
    int count = 0;
    for (int other = 0; other < PROTEINS; other++) {
      if (other != protein && chance(protein, other) < density) {
        int place = random.nextInt(++count);
        partners[count - 1] = partners[place];
        partners[place] = other;
      }
    }
    return count;
  }

  /** A number from 0 to 1 that depends on the pair alone, and not on its order. */
  private static double chance(int one, int other) {
    long pair = (long) Math.min(one, other) * PROTEINS + Math.max(one, other);
    return (HashCommon.murmurHash3(pair) >>> 11) * 0x1p-53;
  }
}
