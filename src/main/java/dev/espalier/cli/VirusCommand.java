package dev.espalier.cli;

import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.SetChoice;
import dev.espalier.store.Location;
import dev.espalier.tools.labels.VirusLabels;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Labels genes by a pathway and a virus's targets. */
@Command(
    name = "virus",
    description =
        "Label genes x, g and v by a pathway and a virus's targets, for the viral grammar.",
    customSynopsis = "espalier labels virus --sets FILE --hits FILE [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "x: in the pathway and bound. g: in it and not bound. v: bound and outside it.",
      "",
      "Example:",
      "  espalier labels virus --sets kegg.gmt --pathway 'TGF-beta signaling pathway' \\",
      "    --hits virus-host.tsv --virus HPV > hpv.tsv"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the files and the spec.
final class VirusCommand implements Callable<Integer> {
  @Option(
      names = "--sets",
      required = true,
      paramLabel = "FILE",
      description = "Pathways: GMT, a table gene, set, or a bare list.")
  Location setFile;

  @Option(
      names = {"--pathway", "--set"},
      paramLabel = "NAME",
      description = "Which pathway, if the file has several.")
  String pathway = "";

  @Option(
      names = "--hits",
      required = true,
      paramLabel = "FILE",
      description = "The genes that viruses bind: a table virus, gene, GMT, or a bare list.")
  Location hitFile;

  @Option(names = "--virus", paramLabel = "NAME", description = "Which virus, if it has several.")
  String virus = "";

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    try (Console console = new Console(spec, quiet)) {
      GeneSetFile pathways = GeneSetReader.read(setFile);
      GeneSetFile hits = GeneSetReader.read(hitFile);
      console.warn(pathways.warnings());
      console.warn(hits.warnings());
      VirusLabels labels =
          new VirusLabels(
              SetChoice.of(pathways, pathway, "--pathway"), SetChoice.of(hits, virus, "--virus"));
      console.warn(labels.warnings());
      console.print(labels);
      console.summarize(labels.summary());
    }
    return ExitCode.OK;
  }
}
