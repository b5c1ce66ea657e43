package dev.espalier.testing;

import java.util.stream.Stream;

/** Each command that writes a result folder, on the samples. */
public enum SampleCommands {
  SEARCH(
      "search --network @interferon-network.tsv --labels @interferon-labels.tsv --grammar cascade -m 5 -k 5"),
  SCREEN(
      "screen --network @interferon-network.tsv --sets @interferon-sets.gmt --hits @virus-targets.tsv"),
  ALIGN(
      "align --query @align/jak-stat.sif --network @align/fly-network.tsv --similarity @align/human-fly.tsv"),
  MOTIF(
      "motif --query @motifs/feed-forward.sif --network @interferon-network.tsv --labels @interferon-labels.tsv --directed"),
  DIFF("diff --by genes src/test/resources/result-folder-v1 src/test/resources/enrichment-v1"),
  CONSENSUS(
      "consensus --complexes @align/human-modules.gmt --source-network @interferon-network.tsv --network @align/fly-network.tsv --similarity @align/human-fly.tsv"),
  PATHWAYS("pathways --query @pathways-query.sif --pathways @pathways --no-cache"),
  INDEX_QUERY(
      "index query --index src/test/resources/index-v1 --query @index/queries/erk.sif -k 2");

  private final String line;

  SampleCommands(String line) {
    this.line = line;
  }

  /** As run.json names it. */
  public String command() {
    return line.substring(0, line.indexOf(" --"));
  }

  public Invocation run(Object... more) {
    return Invocation.of(words(more));
  }

  public Object[] words(Object... more) {
    return Stream.concat(Stream.of(line.replace("@", "data-samples/").split(" ")), Stream.of(more))
        .toArray();
  }
}
