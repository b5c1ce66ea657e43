package dev.espalier.tools.inspect;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shows how files are understood, before a search depends on them.
 *
 * @param files networks; but if one stands alone, its content tells whether it holds labels
 */
public record InspectJob(
    List<Location> files,
    List<TableSource> networks,
    NetworkOptions reading,
    List<TableSource> labels,
    LabelOptions labelOptions) {
  public JobResult run(JobContext job) {
    Inspection inspection = inspect();
    job.warn(inspection.warnings());
    return job.result(List.of(), Content.ofFacts(inspection.facts()));
  }

  private Inspection inspect() {
    if (files.size() == 1 && networks.isEmpty() && labels.isEmpty()) {
      return Inspection.ofEither(files.get(0), reading, labelOptions);
    }
    List<TableSource> tables =
        Stream.concat(files.stream().map(TableSource::of), networks.stream()).toList();
    if (tables.isEmpty()) {
      if (labels.size() != 1) {
        throw new InputException("Give a FILE to inspect, or --labels with one file.");
      }
      return Inspection.of(LabelReader.read(labels.get(0), labelOptions));
    }
    NetworkFile network = NetworkReader.read(tables, reading);
    return labels.isEmpty()
        ? Inspection.of(network)
        : Inspection.of(network, LabelReader.merge(labels, network, labelOptions));
  }
}
