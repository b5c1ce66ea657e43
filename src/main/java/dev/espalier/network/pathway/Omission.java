package dev.espalier.network.pathway;

/** What a file holds that becomes neither a vertex nor an edge. */
public enum Omission {
  MAP_LINKS("links to other maps"),
  COMPOUNDS("compounds (edges pass through them)"),
  ABSENT_ORTHOLOGS("orthologs that the organism lacks"),
  OTHER_ENTRIES("other entries"),
  RELATIONS_OF_DROPPED("relations of dropped entries"),
  UNORDERED_ENZYMES("relations of enzymes of which neither feeds the other"),
  LOOSE_ENDS("relations with a loose end"),
  SELF_LOOPS("self-loops"),
  MISSING_INTERACTIONS("relations that a mutation has removed");

  private final String words;

  Omission(String words) {
    this.words = words;
  }

  /** In the plural, to follow a count. */
  public String words() {
    return words;
  }
}
