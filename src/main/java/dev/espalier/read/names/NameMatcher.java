package dev.espalier.read.names;

import dev.espalier.base.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the known name that another one misses only by case, a prefix or a version suffix. */
public final class NameMatcher {
  /** Bounds the work where very many known names share a core. */
  private static final int MAX_CANDIDATES = 20;

  /**
   * A known name.
   *
   * @param difference such as "case" or "a prefix and a version suffix"
   * @param unique whether no other known name is near too
   */
  public record Near(String name, String difference, boolean unique) {}

  private final Map<String, List<Parts>> byCore = new HashMap<>();

  private final NameMap translation;

  public NameMatcher(Collection<String> known) {
    this(known, NameMap.NONE);
  }

  /** Known names with one translation count as one. */
  public NameMatcher(Collection<String> known, NameMap translation) {
    this.translation = translation;
    for (String name : known) {
      Parts parts = Parts.of(name);
      List<Parts> alike = byCore.get(parts.key());
      if (alike == null) {
        alike = new ArrayList<>(1);
        byCore.put(parts.key(), alike);
      }
      if (alike.size() < MAX_CANDIDATES) {
        alike.add(parts);
      }
    }
  }

  /** The known name that differs in the fewest ways. */
  public Optional<Near> near(String name) {
    Parts parts = Parts.of(name);
    Parts best = null;
    Set<String> meanings = new HashSet<>();
    for (Parts known : byCore.getOrDefault(parts.key(), List.of())) {
      if (parts.mayMean(known)) {
        meanings.add(translation.translate(known.name()));
        if (best == null || parts.differences(known).size() < parts.differences(best).size()) {
          best = known;
        }
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(
            new Near(
                best.name(), String.join(" and ", parts.differences(best)), meanings.size() == 1));
  }

  /**
   * One sentence for each way in which some of the names nearly match.
   *
   * @param what what the known names are, as in "the network's"
   */
  public List<String> hints(String what, Collection<String> unmatched) {
    Map<String, List<String>> byDifference = new LinkedHashMap<>();
    for (String name : unmatched) {
      Near near = near(name).orElse(null);
      if (near != null) {
        byDifference
            .computeIfAbsent(near.difference(), unused -> new ArrayList<>())
            .add(near.name() + " (" + name + ")");
      }
    }
    List<String> hints = new ArrayList<>();
    for (Map.Entry<String, List<String>> kind : byDifference.entrySet()) {

      hints.add(
          Words.count(kind.getValue().size(), "name misses ", "names miss ")
              + what
              + " by "
              + kind.getKey()
              + " alone: "
              + Words.examples(kind.getValue())
              + ".");
    }
    return hints;
  }

  /** A name such as "9606." + "ENSP00000269305" + ".4", or "uniprotkb:" + "P04637" + "-2". */
  private record Parts(String name, String prefix, String core, String version) {
    static Parts of(String name) {
      int start = prefixLength(name);
      int end = name.length();
      while (end > start && Character.isDigit(name.charAt(end - 1))) {
        end--;
      }
      // NKX2-1 and NKX2-2 are two genes, so only an accession may have a dash for a suffix.
      boolean suffixed =
          end - 1 > start
              && end < name.length()
              && (name.charAt(end - 1) == '.'
                  || (name.charAt(end - 1) == '-' && isAccession(name.substring(start, end - 1))));
      end = suffixed ? end - 1 : name.length();
      return new Parts(
          name, name.substring(0, start), name.substring(start, end), name.substring(end));
    }

    String key() {
      return core.toLowerCase(Locale.ROOT);
    }

    /**
     * Two taxa are two proteins, and two numbers are two genes unless they are Ensembl's versions.
     */
    boolean mayMean(Parts other) {
      boolean versioned = key().startsWith("ens") || core.startsWith("_", 2);
      return !name.equals(other.name)
          && (prefix.isEmpty() || other.prefix.isEmpty() || prefix.equalsIgnoreCase(other.prefix))
          && (version.isEmpty()
              || other.version.isEmpty()
              || version.equals(other.version)
              || versioned);
    }

    List<String> differences(Parts other) {
      List<String> ways = new ArrayList<>();
      if (!core.equals(other.core)) {
        ways.add("case");
      }
      if (!prefix.equals(other.prefix)) {
        ways.add("a prefix");
      }
      if (!version.equals(other.version)) {
        ways.add("a version suffix");
      }
      return ways;
    }

    /** A taxon and a dot, or a database and a colon. */
    private static int prefixLength(String name) {
      int digits = 0;
      while (digits < name.length() && Character.isDigit(name.charAt(digits))) {
        digits++;
      }
      boolean taxon =
          digits > 0
              && name.startsWith(".", digits)
              && digits + 1 < name.length()
              && Character.isLetter(name.charAt(digits + 1));
      int length = taxon ? digits + 1 : name.indexOf(':') + 1;
      return length < name.length() ? length : 0;
    }

    private static boolean isAccession(String text) {
      return (text.length() == 6 || text.length() == 10)
          && text.matches("[A-Z]\\d([A-Z\\d]{3}\\d){1,2}");
    }
  }
}
