package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.read.markup.DiagramFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The formats of network files, as {@code --format} names them, from the most general to the most
 * particular. A file belongs to the last one that recognizes it. Those that are no tables come
 * last, so that they are asked before the file is taken as a table.
 */
public enum NetworkFormat {
  /** Whichever the content shows. */
  AUTO(null),
  PLAIN(new PlainEdges()),
  MATRIX(new Matrix()),
  STRING(new StringDb()),
  BIOGRID(new BioGrid()),
  MITAB(new Mitab()),
  HIPPIE(new Hippie()),
  HURI(new Huri()),
  BIOPLEX(new BioPlex()),
  OMNIPATH(new OmniPath()),
  SIGNOR(new Signor()),
  SIF(new Sif()),
  PAJEK(new Pajek()),
  GML(new Gml()),
  XGMML(new Xgmml()),
  GRAPHML(new Graphml()),
  CYJS(new Cyjs()),
  CX(new Cx(1)),
  CX2(new Cx(2)),
  KGML(new DiagramCodec(DiagramFormat.KGML)),
  GPML(new DiagramCodec(DiagramFormat.GPML));

  @SuppressWarnings("ImmutableEnumChecker") // A codec has no state.
  private final @Nullable NetworkCodec codec;

  NetworkFormat(@Nullable NetworkCodec codec) {
    this.codec = codec;
  }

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

  static NetworkFormat of(NetworkCandidate input) {
    NetworkFormat[] formats = values();
    for (int i = formats.length - 1; formats[i] != AUTO; i--) {
      if (formats[i].codec().recognizes(input)) {
        return formats[i];
      }
    }
    throw new InputException(
        input.file.name()
            + ", line 1: "
            + Words.excerpt(input.markup.strip())
            + (NetworkCandidate.isDot(input.markup) ? " is Graphviz's DOT" : " is XML or JSON")
            + ", but not GraphML, XGMML, Cytoscape JSON, CX, CX2, KGML or GPML."
            + " Export the network as one of them, as GML, or as a table.");
  }

  NetworkCodec codec() {
    return Objects.requireNonNull(codec);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
