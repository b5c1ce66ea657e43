package dev.espalier.cli;

import dev.espalier.KeggDownload;
import dev.espalier.Operation;
import dev.espalier.tools.pathways.KeggService;
import dev.espalier.tools.pathways.OrganismDownload;
import picocli.CommandLine.Command;

/** Downloads pathways from KEGG. */
@Command(
    name = "download",
    description = "Download an organism's pathways from KEGG, for academic use.",
    customSynopsis = "espalier pathways download --organism CODE --out DIR [OPTION]...",
    footer = {
      "",
      "The same command run again fetches only what is missing.",
      "",
      OrganismDownload.TERMS
    })
final class DownloadCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    KeggDownload download = new KeggDownload();
    flags
        .text("--organism CODE,...", "KEGG's codes, such as hsa,sce.", download::addOrganism)
        .file(
            "--out DIR", "The collection. Each organism gets a subfolder.", download::outputFolder)
        .toggle("--refresh", "Also fetch the files that are there already.", download::refresh)
        .text(
            "--server URL",
            "The REST service (default: " + KeggService.ADDRESS + ").",
            download::server);
    return download;
  }
}
