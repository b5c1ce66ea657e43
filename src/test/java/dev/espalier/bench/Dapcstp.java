package dev.espalier.bench;

import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.testing.Modules;
import dev.espalier.testing.Modules.Optimum;
import dev.espalier.testing.Modules.Question;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The exact solver of Leitner, Ljubić, Luipersbeck and Sinnl (INFORMS J. Comput. 30(2), 2018), as a
 * separate program with its default options. It fails unless the solver proves the known optimum.
 *
 * <p>A time is the total that the solver reports, less what it reports for loading. It gives the
 * latter only to a tenth of a second.
 */
final class Dapcstp {
  static final String VARIABLE = "DAPCSTP";

  /** Shorter times are not compared. */
  static final double SLOW_SECONDS = 0.2;

  /** The converter rounds each vertex's gain to a multiple of this. */
  private static final double GRAIN = 1e-4;

  private static final Pattern LOADING = Pattern.compile("load.*?([0-9.]+) s");

  /** After the name, vertices, arcs, nodes and gap: both bounds, the seconds and 1 for valid. */
  private static final Pattern STATISTICS =
      Pattern.compile("STAT;(?:[^;]*;){5}(?<lower>[^;]+);(?<upper>[^;]+);(?<seconds>[^;]+);1;");

  private final Path binary;
  private final Path shared;
  private final Path scratch;
  private final Commands commands;

  private record Solved(double objective, double seconds) {}

  private Dapcstp(Path binary, Path shared, Path scratch) {
    this.binary = binary;
    this.shared = shared;
    this.scratch = scratch;
    commands = new Commands(scratch);
  }

  /** Returns nothing if the variable is not set. */
  static Optional<Dapcstp> fromEnvironment(Path shared, Path scratch) {
    String value = System.getenv().getOrDefault(VARIABLE, "");
    if (value.isEmpty()) {
      return Optional.empty();
    }
    Path binary = Path.of(value).toAbsolutePath();
    if (!Files.isRegularFile(binary) || !Files.isExecutable(binary)) {
      throw new IllegalArgumentException(VARIABLE + " is " + binary + ", which is no program.");
    }
    return Optional.of(new Dapcstp(binary, shared, scratch));
  }

  /** The row's fee takes the place of its size limit. */
  double fieldSeconds(Optimum row) throws IOException {
    return asArborescence(row, Modules.fieldTable(shared), row.fee().orElseThrow());
  }

  /** The time in the instance's published form, or as an arborescence if that is faster. */
  double steinerSeconds(Optimum row) throws IOException {
    double published = asPublished(row);
    if (published <= SLOW_SECONDS) {
      return published;
    }
    Question question = row.question();
    Files.writeString(scratch.resolve("peer.grammar"), "Tree -> _(Tree*)\n");
    String table =
        "name\tnetwork\tlabels\tgrammar\tflags\n%s\t%s\t%s\tpeer.grammar\t\n"
            .formatted(
                question.name(),
                scratch.relativize(question.network()),
                scratch.relativize(question.labels().get(0)));
    Path queries = Files.writeString(scratch.resolve("peer.tsv"), table);
    return Math.min(published, asArborescence(row, queries, 0));
  }

  /**
   * The objective is the prizes that are left out plus the costs. Those include a toll for the root
   * of one more than all prizes, and the last terminal's prize is three tolls.
   */
  private double asArborescence(Optimum row, Path queries, double fee) throws IOException {
    String converter = shared.resolve("baseline/to_stp.py").toString();
    String name = row.question().name();
    String stp =
        commands.run(List.of("python3", "-B", converter, queries.toString(), name, "" + fee)).out();
    String last = stp.substring(stp.lastIndexOf("\nTP ")).strip();
    long toll = Long.parseLong(last.split("\\s+")[2]) / 3;
    Solved solved = solve(stp, "pcstp");
    double score = GRAIN * (2 * toll - 1 - solved.objective()) + fee * row.maxSize();
    check(row, score, row.tolerance() + row.maxSize() * GRAIN / 2);
    return solved.seconds();
  }

  /** A maximum-weight connected subgraph if edges are free, or else a prize-collecting tree. */
  private double asPublished(Optimum row) throws IOException {
    Network network = NetworkReader.read(row.question().network(), false).network();
    Labels labels = LabelReader.read(row.question().labels(), network).labels();
    boolean free = IntStream.range(0, network.arcCount()).allMatch(a -> network.weight(a) == 0);
    List<String> edges = new ArrayList<>();
    List<String> terminals = new ArrayList<>();
    double prizes = 0;
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (v < network.target(arc)) {
          String cost = free ? "" : " " + plain(-network.weight(arc));
          edges.add("E " + (v + 1) + " " + (network.target(arc) + 1) + cost);
        }
      }
      if (free || labels.weight(v) > 0) {
        terminals.add((free ? "T " : "TP ") + (v + 1) + " " + plain(labels.weight(v)));
        prizes += labels.weight(v);
      }
    }
    List<String> lines = new ArrayList<>(List.of("33D32945 STP File, STP Format Version 1.0", ""));
    lines.addAll(List.of("SECTION Graph", "Nodes " + network.vertexCount()));
    lines.add("Edges " + edges.size());
    lines.addAll(edges);
    lines.addAll(List.of("END", "", "SECTION Terminals", "Terminals " + terminals.size()));
    lines.addAll(terminals);
    lines.addAll(List.of("END", "", "EOF", ""));
    Solved solved = solve(String.join("\n", lines), free ? "mwcs" : "pcstp");
    check(row, free ? solved.objective() : prizes - solved.objective(), row.tolerance());
    return solved.seconds();
  }

  private Solved solve(String stp, String type) throws IOException {
    Path file = Files.writeString(scratch.resolve("peer.stp"), stp);
    String out = commands.run(List.of(binary.toString(), file.toString(), "--type", type)).out();
    Matcher loading = LOADING.matcher(out);
    Matcher statistics = STATISTICS.matcher(out);
    if (!loading.find()
        || !statistics.find()
        || !statistics.group("lower").equals(statistics.group("upper"))) {
      throw new IllegalStateException("dapcstp proved no optimum of " + file + ":\n" + out);
    }
    return new Solved(
        Double.parseDouble(statistics.group("upper")),
        Double.parseDouble(statistics.group("seconds")) - Double.parseDouble(loading.group(1)));
  }

  private static void check(Optimum row, double score, double tolerance) {
    if (!(Math.abs(score - row.score()) <= tolerance)) {
      throw new IllegalStateException(
          "dapcstp gave " + score + " for " + row + ", not " + row.score());
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
