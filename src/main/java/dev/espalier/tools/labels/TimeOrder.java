package dev.espalier.tools.labels;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices time points in alphabetical order, as a shell or R gives them: 12h, 4h, 6h. */
final class TimeOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private TimeOrder() {}

  /** One warning if neighbors differ in nothing but a number, and that falls; else none. */
  static List<String> warning(List<String> times, String remedy) {
    for (int i = 1; i < times.size(); i++) {
      if (isLater(times.get(i - 1), times.get(i))) {
        return List.of(
            times.get(i - 1) + " is taken to be earlier than " + times.get(i) + ". " + remedy);
      }
    }
    return List.of();
  }

  private static boolean isLater(String first, String second) {
    Matcher ofFirst = NUMBER.matcher(first);
    Matcher ofSecond = NUMBER.matcher(second);
    if (!ofFirst.replaceAll("0").equals(ofSecond.replaceAll("0"))) {
      return false;
    }
    ofFirst.reset();
    ofSecond.reset();
    int order = 0;
    while (order == 0 && ofFirst.find() && ofSecond.find()) {
      order = Double.valueOf(ofFirst.group()).compareTo(Double.valueOf(ofSecond.group()));
    }
    return order > 0;
  }
}
