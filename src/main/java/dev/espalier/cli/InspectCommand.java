package dev.espalier.cli;

import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tools.inspect.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a file is understood, before a search depends on it. */
@Command(
    name = "inspect",
    description = "Show what is read from a network or a file of labels.",
    customSynopsis = "espalier inspect [FILE]... [--labels FILE]... [OPTION]...",
    sortOptions = false,
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  espalier inspect network.tsv.gz",
      "  espalier inspect network.tsv.gz --labels stages.tsv",
      "  espalier inspect --labels stages.tsv"
    })
final class InspectCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      description = "A network, or a file of labels. Several networks are merged.")
  List<String> paths = new ArrayList<>(); // Picocli would hide why one is no location.

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "Labels: how they match the network, or without one, what they hold.")
  List<Location> labels = new ArrayList<>();

  @ArgGroup(heading = "%nNetwork:%n", validate = false, order = 1)
  NetworkFlags network = new NetworkFlags();

  @ArgGroup(heading = "%nLabels:%n", validate = false, order = 2)
  LabelFlags labelFlags = new LabelFlags();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  @Override
  public void run() {
    CommandLine command = spec.commandLine();
    Inspection inspection = inspect();
    for (Map.Entry<String, String> fact : inspection.facts().entrySet()) {
      command.getOut().print(fact.getKey() + '\t' + fact.getValue() + '\n');
    }
    for (String warning : inspection.warnings()) {
      command.getErr().println("warning: " + warning);
    }
  }

  private Inspection inspect() {
    List<Location> files = paths.stream().map(Location::of).toList();
    if (files.size() == 1 && network.networks.isEmpty() && labels.isEmpty()) {
      return Inspection.ofEither(files.get(0), network.options(), labelFlags.options());
    }
    network.networks.addAll(0, files);
    List<TableSource> tables = labels.stream().map(TableSource::of).toList();
    if (network.networks.isEmpty()) {
      if (tables.size() != 1) {
        throw new ParameterException(
            spec.commandLine(), "Give a FILE to inspect, or --labels with one file.");
      }
      return Inspection.of(LabelReader.read(tables.get(0), labelFlags.options()));
    }
    NetworkFile read = network.read();
    return tables.isEmpty()
        ? Inspection.of(read)
        : Inspection.of(
            read, LabelReader.merge(tables, read.network(), labelFlags.options(), read.names()));
  }
}
