package dev.espalier.cli;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.store.Location;
import dev.espalier.tools.grammar.GrammarReport;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what a grammar means, before a search depends on it. */
@Command(
    name = "grammar",
    description = "Check a grammar, and show its curried rules, sizes and example shapes.",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  espalier grammar viral",
      "  espalier grammar my.grammar -m 12 --network network.tsv --labels labels.tsv"
    })
final class GrammarCommand implements Callable<Integer> {
  private static final List<String> THREE_STAGES = List.of("t1", "t2", "t3");

  @Parameters(
      paramLabel = "FILE|NAME",
      description = "A grammar file, or one of tree, path, cascade and viral.")
  String fileOrName = "";

  @Option(
      names = {"-m", "--max-size"},
      paramLabel = "M",
      description = "Most vertices in a tree (default: ${DEFAULT-VALUE}).")
  int maxSize = 9;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "Check the grammar's vertex names and edge types against this network.")
  @Nullable Location networkFile;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "Check the grammar's labels against this table. May be repeated.")
  List<Location> labelFiles = new ArrayList<>();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  @Override
  public Integer call() {
    Network network = networkFile == null ? null : NetworkReader.read(networkFile, false).network();
    List<String> labelNames = network == null ? labelsInFiles() : labelsOn(network);
    Grammar grammar = grammar(labelNames);
    warn(grammar.warnings());
    if (!labelFiles.isEmpty()) {
      warn(grammar.labelWarnings(labelNames));
    }
    if (network != null) {
      warn(grammar.networkWarnings(network));
    }
    spec.commandLine().getOut().print(GrammarReport.of(grammar, maxSize));
    return ExitCode.OK;
  }

  private Grammar grammar(List<String> labelNames) {
    if (fileOrName.equals(BuiltIn.CASCADE.toString()) && labelFiles.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println("This cascade has three stages. Give --labels to see it with yours.");
      return BuiltIn.CASCADE.grammar(THREE_STAGES);
    }
    return GrammarChoice.fileOrBuiltIn(fileOrName, "").loader().get().forLabels().apply(labelNames);
  }

  private List<String> labelsOn(Network network) {
    Labelling labelling = LabelReader.readAll(labelFiles, network);
    warn(labelling.warnings());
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

  private void warn(List<String> warnings) {
    for (String warning : warnings) {
      spec.commandLine().getErr().println("warning: " + warning);
    }
  }
}
