package dev.espalier.cli;

import dev.espalier.Diff;
import dev.espalier.Operation;
import dev.espalier.Result;
import dev.espalier.TableResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** Compares two result folders. */
@Command(
    name = "diff",
    description = "Compare two results by their trees, genes or edges.",
    customSynopsis = "espalier diff OLD_DIR NEW_DIR [OPTION]...",
    footer = {
      "",
      "Why a tree is gone is told from NEW_DIR/changes.tsv, or from the new search's",
      "inputs. If those have moved, say where they are.",
      "",
      "Examples:",
      "  espalier diff march april",
      "  espalier diff control treated --by genes --out changes",
      "  espalier diff march april --reasons --network archive/april.tsv.gz"
    })
final class DiffCommand extends BaseCommand {
  private static final int CHANGED = 3;

  private boolean exitCode;

  @Override
  Operation<?, ?> declare(Flags flags) {
    Diff diff = new Diff();
    flags
        .file("OLD_DIR", "The earlier result folder.", diff::older)
        .file("NEW_DIR", "The later result folder.", diff::newer)
        .value(
            "--by WHAT",
            Diff.By.class,
            "trees (default): those that are new, gone, rescored or moved. genes, edges: those that are gained, lost or kept.",
            diff::by)
        .count(
            "--findings N",
            "With --by genes or edges, take only the best tree of each of the first N distinct findings.",
            diff::findings)
        .file("--out DIR", SharedFlags.OUT, diff::outputFolder)
        .toggle("--reasons", "Add a column that says why each gone tree went.", diff::reasons)
        .toggle(
            "--exit-code",
            "Exit with status 3 if a tree changed, or with --by if a gene or edge was gained or lost.",
            on -> exitCode = on);
    SharedFlags.movedNetwork(flags, "The new search's inputs, if they have moved", diff);
    flags
        .file("--labels FILE...", "Its label tables, with the flag before each.", diff::addLabels)
        .file("--grammar FILE", "Its grammar file.", diff::grammarFile)
        .section("Running");
    return diff;
  }

  @Override
  int status(Result result) {
    return exitCode
            && result instanceof TableResult changes
            && changes.rows().stream().anyMatch(row -> !row.text("change").equals("kept"))
        ? CHANGED
        : ExitCode.OK;
  }
}
