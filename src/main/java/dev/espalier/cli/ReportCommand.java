package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.Report;
import picocli.CommandLine.Command;

/** Writes a result folder's report anew. */
@Command(
    name = "report",
    description = "Write a result's report.html, a page that works offline.",
    customSynopsis = "espalier report DIR [OPTION]...",
    footer = {
      "",
      "A command with --out writes its report itself. This one is for folders of",
      "earlier releases, and for a report that was removed. It needs no input files.",
      "",
      "Examples:",
      "  espalier report cascades",
      "  espalier report hdfs:/results/cascades --out ."
    })
final class ReportCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    Report report = new Report();
    flags
        .file("DIR", "A result folder.", report::result)
        .file("--out DIR", "Write there (default: into DIR).", report::outputFolder);
    return report;
  }
}
