package dev.espalier.cli;

import dev.espalier.store.Location;
import dev.espalier.tools.pathways.KeggService;
import dev.espalier.tools.pathways.OrganismDownload;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Downloads pathways from KEGG. */
@Command(
    name = "download",
    description = "Download an organism's pathways from KEGG, for academic use.",
    customSynopsis = "espalier pathways download --organism CODE --out DIR [OPTION]...",
    sortOptions = false,
    footer = {
      "",
      "The same command run again fetches only what is missing.",
      "",
      OrganismDownload.TERMS
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the required flags and the spec.
final class DownloadCommand implements Callable<Integer> {
  @Option(
      names = "--organism",
      paramLabel = "CODE",
      split = ",",
      required = true,
      description = "KEGG's codes, such as hsa,sce.")
  List<String> organisms;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The collection. Each organism gets a subfolder.")
  Location out;

  @Option(names = "--refresh", description = "Also fetch the files that are there already.")
  boolean refresh;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "The REST service (default: " + KeggService.ADDRESS + ").")
  String server = KeggService.ADDRESS;

  @Option(
      names = {"-q", "--quiet"},
      description = Console.QUIET)
  boolean quiet;

  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    PathwaysCommand.refuseFlagsBefore(spec);
    KeggService service = new KeggService(server, Thread::sleep);
    List<OrganismDownload> downloads =
        organisms.stream().map(code -> new OrganismDownload(service, code, out, refresh)).toList();
    spec.commandLine().getErr().println(OrganismDownload.TERMS);
    try (Console console = new Console(spec, quiet)) {
      List<String> summary = new ArrayList<>();
      downloads.forEach(download -> summary.addAll(download.run(console)));
      console.summarize(summary);
    }
    return ExitCode.OK;
  }
}
