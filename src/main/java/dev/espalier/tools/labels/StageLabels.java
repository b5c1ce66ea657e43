package dev.espalier.tools.labels;

import dev.espalier.base.Decimals;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Content;
import dev.espalier.tools.labels.Staging.Onset;
import dev.espalier.tools.labels.TimeCourse.Profile;
import java.io.IOException;
import java.io.Writer;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** A time course as the label table of a cascade. */
final class StageLabels implements Content {
  private final TimeCourse course;
  private final Staging staging;
  private final List<String> labelOfTime;
  private final SortedMap<String, Onset> onsets;

  StageLabels(TimeCourse course, Staging staging) {
    this.course = course;
    this.staging = staging;
    labelOfTime = staging.labels(course.times());
    onsets = staging.onsets(course);
  }

  /** All weights get as many decimals as the most precise one needs, and at most a score's. */
  @Override
  public void writeTo(Writer out) throws IOException {
    int decimals = 0;
    for (Onset onset : onsets.values()) {
      decimals = Math.max(decimals, Decimals.score(onset.weight()).stripTrailingZeros().scale());
    }
    out.write("vertex\tlabel\tweight\n");
    for (Map.Entry<String, Onset> gene : onsets.entrySet()) {
      Onset onset = gene.getValue();
      out.write(Spreadsheets.cell(gene.getKey()) + '\t' + labelOfTime.get(onset.time()) + '\t');
      out.write(
          Decimals.score(onset.weight())
              .setScale(decimals, RoundingMode.UNNECESSARY)
              .toPlainString());
      out.write('\n');
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(course.warnings());
    List<String> empty =
        labelOfTime.stream().distinct().filter(label -> genes(label) == 0).toList();
    if (!empty.isEmpty()) {
      warnings.add(
          "no gene begins to respond in "
              + String.join(", ", empty)
              + ", and a cascade cannot skip a stage. Lower --threshold, or join time points with"
              + " --stages.");
    }
    return warnings;
  }

  List<String> summary() {
    long measured = course.profiles().stream().map(Profile::gene).distinct().count();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Genes:   %,d of %,d go %s by a log2 fold change of %s or more.",
            onsets.size(),
            measured,
            staging.direction().name().toLowerCase(Locale.ROOT),
            Decimals.shortest(staging.threshold())));
    if (measured < course.profiles().size()) {
      lines.add("Repeats: of a gene's several rows, the one that responds first counts.");
    }
    for (String label : labelOfTime.stream().distinct().toList()) {
      List<String> times =
          IntStream.range(0, labelOfTime.size())
              .filter(time -> labelOfTime.get(time).equals(label))
              .mapToObj(course.times()::get)
              .toList();
      lines.add(
          String.format(
              Locale.ROOT,
              "%-9s%,d, from %s",
              label + ":",
              genes(label),
              String.join(", ", times)));
    }
    return lines;
  }

  private long genes(String label) {
    return onsets.values().stream().filter(at -> labelOfTime.get(at.time()).equals(label)).count();
  }
}
