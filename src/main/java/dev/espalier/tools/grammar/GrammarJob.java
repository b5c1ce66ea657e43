package dev.espalier.tools.grammar;

import dev.espalier.base.Words;
import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.DataOutline;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.network.Roles;
import dev.espalier.read.grammars.DataOutlines;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.util.List;
import java.util.Optional;

/**
 * Shows what a grammar means, and checks its names against a network and labels if they are given.
 */
public record GrammarJob(
    GrammarChoice choice, int maxSize, Optional<Location> networkFile, List<Location> labelFiles) {
  private static final List<String> SIGNS = List.of("activation", "inhibition");

  public JobResult run(JobContext job) {
    GrammarChoice.Loaded loaded = choice.loader().get();
    Optional<Network> network = networkFile.map(file -> NetworkReader.read(file, false).network());
    DataOutline data = network.isEmpty() ? inFiles() : on(network.get(), job);
    Grammar grammar;
    if (labelFiles.isEmpty()) {
      grammar = loaded.rules().apply(withSampleLabels(data, job)).requireLikelyHeads();
      if (!grammar.bareLabels().isEmpty()) {
        job.monitor()
            .note(
                "These children have no rule, and are taken as labels: "
                    + Words.some(grammar.bareLabels())
                    + ". Give --labels to check them.");
      }
    } else {
      grammar = loaded.forData(data);
    }
    job.warn(grammar.warnings());
    if (!labelFiles.isEmpty()) {
      job.warn(grammar.labelWarnings(data.labels()));
    }
    network.ifPresent(read -> job.warn(grammar.networkWarnings(read)));
    String report = GrammarReport.of(grammar, maxSize);
    return job.result(List.of(), out -> out.write(report));
  }

  /** Lets a built-in grammar that adapts to the labels be shown without any. */
  private DataOutline withSampleLabels(DataOutline data, JobContext job) {
    if (choice.builtIn().equals(Optional.of(BuiltIn.CASCADE))) {
      job.monitor().note("This cascade has three stages. Give --labels to see it with yours.");
      return DataOutline.of(List.of("t1", "t2", "t3"), data.edgeTypes());
    }
    if (choice.findsGeneSets()) {
      job.monitor()
          .note(
              "These are the rules for a table of differential expression. Give --labels to see them for yours.");
    }
    return new DataOutline(
        List.of("down", Roles.RECEPTOR, "up"), List.of(), true, data.edgeTypes());
  }

  private DataOutline on(Network network, JobContext job) {
    Labelling labelling = LabelReader.readAll(labelFiles, network);
    job.warn(labelling.warnings());
    return DataOutlines.of(network, labelling);
  }

  /** Without a network, the edges are taken to have signs. */
  private DataOutline inFiles() {
    DataOutline data = DataOutlines.of(labelFiles.stream().map(LabelReader::read).toList());
    return new DataOutline(data.labels(), data.unweighted(), data.hasPositiveWeights(), SIGNS);
  }
}
