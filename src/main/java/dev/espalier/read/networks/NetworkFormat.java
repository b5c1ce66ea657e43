package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import java.util.Arrays;
import java.util.Locale;

/** The formats of network files, as {@code --format} names them. */
public enum NetworkFormat {
  /** Whichever the content shows. */
  AUTO,
  PLAIN,
  STRING,
  BIOGRID,
  MITAB,
  HIPPIE,
  HURI,
  BIOPLEX,
  OMNIPATH,
  SIGNOR,
  SIF,
  GRAPHML,
  CYJS,
  CX,
  CX2,
  KGML,
  GPML;

  /** Also takes the longer names that {@code inspect} shows, such as {@code biogrid-tab3}. */
  public static NetworkFormat named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (NetworkFormat format : values()) {
      if (lower.equals(format.toString()) || lower.startsWith(format + "-")) {
        return format;
      }
    }
    if (lower.startsWith("r-write-")) {
      return PLAIN;
    }
    throw new InputException(
        "--format " + name + " is not known. Choose from " + Arrays.toString(values()) + ".");
  }

  /** Whether it is a kind of XML or JSON. */
  boolean isMarkup() {
    return switch (this) {
      case GRAPHML, CYJS, CX, CX2, KGML, GPML -> true;
      default -> false;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
