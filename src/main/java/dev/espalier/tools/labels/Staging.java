package dev.espalier.tools.labels;

import dev.espalier.base.InputException;
import dev.espalier.tools.labels.TimeCourse.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The rule that gives each gene the stage at which it first responds.
 *
 * @param threshold the least log2 fold change that counts, as a positive number
 * @param sustained at how many time points in a row the gene must reach it
 * @param stageLengths how many time points make each stage; empty for one each
 */
public record Staging(
    Trend direction, double threshold, int sustained, List<Integer> stageLengths) {
  /** Which way a gene must change. */
  public enum Trend {
    UP,
    DOWN
  }

  /**
   * When a gene first responds.
   *
   * @param time the index of the time point
   * @param weight the size of its log2 fold change there
   */
  public record Onset(int time, double weight) {
    private Onset earlier(Onset other) {
      return time < other.time || (time == other.time && weight >= other.weight) ? this : other;
    }
  }

  public Staging {
    if (!(threshold > 0 && Double.isFinite(threshold))) {
      throw new InputException(
          "--threshold is "
              + threshold
              + ". Give a log2 fold change above 0, and --direction down for genes that fall.");
    }
    if (sustained < 1) {
      throw new InputException("--sustained is " + sustained + ". Give 1 or more.");
    }
    if (stageLengths.stream().anyMatch(length -> length < 1)) {
      throw new InputException(
          "--stages is " + stageLengths + ". Give each stage 1 or more time points.");
    }
    stageLengths = List.copyOf(stageLengths);
  }

  /** The genes that respond, by name. Of a gene's profiles the earliest and strongest counts. */
  SortedMap<String, Onset> onsets(TimeCourse course) {
    if (sustained > course.times().size()) {
      throw new InputException(
          "--sustained is " + sustained + ", but the time points are " + course.times() + ".");
    }
    SortedMap<String, Onset> onsets = new TreeMap<>();
    for (Profile profile : course.profiles()) {
      double[] changes = profile.changes();
      int run = 0;
      for (int time = 0; time < changes.length && run < sustained; time++) {
        run = (direction == Trend.UP ? changes[time] : -changes[time]) >= threshold ? run + 1 : 0;
        if (run == sustained) {
          int first = time + 1 - run;
          onsets.merge(profile.gene(), new Onset(first, Math.abs(changes[first])), Onset::earlier);
        }
      }
    }
    return onsets;
  }

  /** The label of each time point. */
  public List<String> labels(List<String> times) {
    List<Integer> lengths =
        stageLengths.isEmpty() ? Collections.nCopies(times.size(), 1) : stageLengths;
    long covered = lengths.stream().mapToLong(Integer::longValue).sum();
    if (covered != times.size()) {
      throw new InputException(
          "--stages adds up to "
              + covered
              + " time points, but there are "
              + times.size()
              + ": "
              + String.join(", ", times)
              + ". Give each to a stage.");
    }
    List<String> labels = new ArrayList<>();
    for (int stage = 0; stage < lengths.size(); stage++) {
      labels.addAll(Collections.nCopies(lengths.get(stage), "t" + (stage + 1)));
    }
    return labels;
  }
}
