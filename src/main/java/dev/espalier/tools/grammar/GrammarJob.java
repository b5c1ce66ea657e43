package dev.espalier.tools.grammar;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Shows what a grammar means, and checks its names against a network and labels if they are given.
 */
public record GrammarJob(
    GrammarChoice choice, int maxSize, Optional<Location> networkFile, List<Location> labelFiles) {
  private static final List<String> THREE_STAGES = List.of("t1", "t2", "t3");

  public JobResult run(JobContext job) {
    Optional<Network> network = networkFile.map(file -> NetworkReader.read(file, false).network());
    List<String> labels = network.isEmpty() ? labelsInFiles() : labelsOn(network.get(), job);
    boolean sample = choice.name().equals(BuiltIn.CASCADE.toString()) && labelFiles.isEmpty();
    if (sample) {
      job.monitor().note("This cascade has three stages. Give --labels to see it with yours.");
    }
    Grammar grammar = choice.loader().get().forLabels().apply(sample ? THREE_STAGES : labels);
    job.warn(grammar.warnings());
    if (!labelFiles.isEmpty()) {
      job.warn(grammar.labelWarnings(labels));
    }
    network.ifPresent(read -> job.warn(grammar.networkWarnings(read)));
    String report = GrammarReport.of(grammar, maxSize);
    return job.result(List.of(), out -> out.write(report));
  }

  private List<String> labelsOn(Network network, JobContext job) {
    Labelling labelling = LabelReader.readAll(labelFiles, network);
    job.warn(labelling.warnings());
    return labelling.labels().names();
  }

  private List<String> labelsInFiles() {
    SortedSet<String> names = new TreeSet<>();
    for (Location file : labelFiles) {
      for (LabelFile.Entry entry : LabelReader.read(file).entries()) {
        names.add(entry.label());
      }
    }
    names.remove("");
    return List.copyOf(names);
  }
}
