package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.VirusLabels;
import picocli.CommandLine.Command;

/** Labels genes by a pathway and a virus's targets. */
@Command(
    name = "virus",
    description =
        "Label genes x, g and v by a pathway and a virus's targets, for the viral grammar.",
    customSynopsis = "espalier labels virus --sets FILE --hits FILE [OPTION]...",
    footer = {
      "",
      "x: in the pathway and bound. g: in it and not bound. v: bound and outside it.",
      "",
      "Example:",
      "  espalier labels virus --sets kegg.gmt --pathway 'TGF-beta signaling pathway' \\",
      "    --hits virus-host.tsv --virus HPV > hpv.tsv"
    })
final class VirusCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    VirusLabels labels = new VirusLabels();
    flags
        .file("--sets FILE", "Pathways: GMT, a table gene, set, or a bare list.", labels::sets)
        .text("--pathway --set NAME", "Which pathway, if the file has several.", labels::pathway)
        .file(
            "--hits FILE",
            "The genes that viruses bind: a table virus, gene, GMT, or a bare list.",
            labels::hits)
        .text("--virus NAME", "Which virus, if it has several.", labels::virus);
    return labels;
  }
}
