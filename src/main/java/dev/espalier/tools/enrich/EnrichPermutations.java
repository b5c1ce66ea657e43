package dev.espalier.tools.enrich;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.network.Network;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.search.changes.InputFinder;
import dev.espalier.tools.search.changes.MovedInputs;
import dev.espalier.tools.search.repeats.LabelShuffle;
import dev.espalier.tools.search.repeats.RepeatedSearch;
import dev.espalier.tools.search.request.Repeats;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.request.ShuffleScope;
import dev.espalier.tools.search.result.StoredEnrichment;
import dev.espalier.tools.search.result.StoredSearch;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Repeats a stored search on shuffled labels, for the null of {@code enrich}.
 *
 * @param count how many shuffles, or 0
 * @param seed in place of the search's
 * @param taskMegabytes in place of the search's
 * @param timeLimit for the shuffles' searches
 */
public record EnrichPermutations(
    int count,
    ShuffleScope scope,
    OptionalLong seed,
    OptionalInt taskMegabytes,
    Placement placement,
    Optional<Duration> timeLimit) {
  public EnrichPermutations {
    if (count > Repeats.MOST) {
      throw new InputException(
          "--permutations is " + count + ", but the limit is 100,000. Give fewer.");
    }
    SearchRequest.requirePositive(timeLimit);
  }

  /** Refuses a result that shuffles cannot be compared with. */
  void check(StoredSearch result) {
    if (count > 0 && result.inputs("labels").isEmpty()) {
      throw new InputException(
          "--permutations shuffles the labels, but the search in "
              + result.folder()
              + " had none. Leave the flag out.");
    }
    if (count > 0 && !result.searchEnded()) {
      throw new InputException(
          "--permutations compares the best trees with those of shuffled labels, but the search in "
              + result.folder()
              + " was stopped before it had the best. Let it finish first.");
    }
  }

  /**
   * Returns nothing if the job was stopped.
   *
   * @param ownBackground the user's. Labels stay on their side of it: if shuffles took them
   *     outside, their trees would have few genes that count, and anything would beat them.
   */
  Optional<ChanceLists> run(
      StoredSearch result,
      MovedInputs moved,
      NetworkFile file,
      int top,
      Optional<Set<String>> ownBackground,
      JobContext job) {
    Strategy strategy =
        new Strategy(
            Plan.AUTO,
            result.epsilon(),
            seed.orElse(result.seed()),
            OptionalInt.empty(),
            taskMegabytes.orElseGet(result::taskMegabytes));
    RepeatedSearch search = InputFinder.repeat(result, moved, file, top, strategy);
    Network network = file.network();
    IntPredicate inside =
        vertex -> ownBackground.isEmpty() || ownBackground.get().contains(network.name(vertex));
    LabelShuffle shuffle = new LabelShuffle(search, scope, inside);
    job.warn(shuffle.warnings());
    BitSet labelled = search.labels().labelledOrWeighted();
    boolean amongLabelled =
        scope == ShuffleScope.LABELLED
            || (ownBackground.isPresent()
                && IntStream.range(0, network.vertexCount())
                    .filter(inside)
                    .allMatch(labelled::get));
    String shuffles =
        (amongLabelled ? ShuffleScope.LABELLED : scope).describe(count)
            + (ownBackground.isPresent() ? ", within the background" : "");
    String meaning =
        amongLabelled
            ? "This tests whether the search draws a set out of the labelled genes more than it would with their labels and weights exchanged, and not whether the labelled genes are rich in it."
            : "This tests whether the trees are richer in a set than those of randomly placed labels, and not whether the search adds to what the labelled genes show alone (see --shuffle labelled).";
    timeLimit.ifPresent(job::limitTime);
    Optional<List<int[]>> lists =
        job.runUnlessStopped(
            new EngineOptions(strategy, placement),
            "permutations",
            new ShuffledGenes(search, shuffle, count));
    job.liftTimeLimit();
    if (lists.isEmpty()) {
      job.warn(
          "Stopped during the permutations, so empirical_p and empirical_fdr are empty, and the folder stays as it was.");
    }
    return lists.map(
        all ->
            new ChanceLists(
                all.stream()
                    .map(genes -> Arrays.stream(genes).mapToObj(network::name).toList())
                    .toList(),
                new StoredEnrichment.Shuffles(count, shuffles, meaning)));
  }
}
