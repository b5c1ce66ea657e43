package dev.espalier.tools.labels;

import java.util.List;

/**
 * Genes' log2 fold changes over time.
 *
 * @param times what the time points are called, earliest first
 * @param profiles a gene has several if it was measured by several probes
 * @param warnings what the user may not have meant
 */
public record TimeCourse(List<String> times, List<Profile> profiles, List<String> warnings) {
  /** One gene's change at each time point; NaN where it is unknown or not significant. */
  @SuppressWarnings("ArrayRecordComponent") // Profiles are never compared.
  public record Profile(String gene, double[] changes) {}
}
