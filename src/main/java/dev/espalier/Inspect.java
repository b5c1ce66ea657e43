package dev.espalier;

import static dev.espalier.Arguments.locate;

import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.inspect.InspectJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Shows what is read from a network or a file of labels: what {@code espalier inspect} does. */
public final class Inspect extends Operation<Inspect, FactsResult> {
  private final NetworkInput network;
  private final List<Location> files = new ArrayList<>();
  private final List<TableSource> labels = new ArrayList<>();
  private LabelReading labelReading = LabelReading.DEFAULT;

  private Inspect(NetworkInput network) {
    this.network = network;
  }

  /** The input may have only options, or nothing, if files or labels are added here. */
  public static Inspect of(NetworkInput network) {
    return new Inspect(network);
  }

  /** Adds a network; but if the file stands alone, its content tells whether it holds labels. */
  public Inspect addFile(Path file) {
    files.add(Location.of(file));
    return this;
  }

  public Inspect addFile(String uri) {
    files.add(locate(uri));
    return this;
  }

  /** Adds labels, to see how they match the network, or without one, what they hold. */
  public Inspect addLabels(Path file) {
    labels.add(TableSource.of(Location.of(file)));
    return this;
  }

  public Inspect addLabels(String uri) {
    labels.add(TableSource.of(locate(uri)));
    return this;
  }

  /** How the label files are read. */
  public Inspect labelReading(LabelReading reading) {
    labelReading = reading;
    return this;
  }

  @Override
  FactsResult execute(JobContext job) {
    return new FactsResult(
        new InspectJob(files, network.tables(), network.options(), labels, labelReading.options())
            .run(job));
  }
}
