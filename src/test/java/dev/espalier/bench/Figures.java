package dev.espalier.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints Markdown tables as figures come in, and at the end how they stand against the targets. */
final class Figures {
  private final List<String> targets = new ArrayList<>();

  void table(String... headings) {
    System.out.println("\n| " + String.join(" | ", headings) + " |");
    System.out.println("|---" + "|---:".repeat(headings.length - 1) + "|");
  }

  void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }

  void atLeast(String what, double ratio, double target) {
    target(what, ratio, "at least", target, ratio >= target);
  }

  void atMost(String what, double ratio, double target) {
    target(what, ratio, "at most", target, ratio <= target);
  }

  private void target(String what, double ratio, String side, double target, boolean met) {
    String shown =
        String.format(Locale.ROOT, ratio < 0.1 ? "%.3f" : ratio < 10 ? "%.2f" : "%,.0f", ratio);
    String goal =
        String.format(
            Locale.ROOT,
            target == Math.rint(target) ? "%,.0f" : target < 0.1 ? "%.2f" : "%.1f",
            target);
    targets.add(
        what + " | " + shown + " | " + side + " " + goal + " | " + (met ? "met" : "MISSED"));
  }

  void finish() {
    table("Ratio", "Measured", "Target", "");
    targets.forEach(target -> row("%s", target));
  }
}
