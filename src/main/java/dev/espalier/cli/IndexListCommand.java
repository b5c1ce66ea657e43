package dev.espalier.cli;

import dev.espalier.IndexList;
import dev.espalier.Operation;
import dev.espalier.Result;
import picocli.CommandLine.Command;

/** Shows what an index holds. */
@Command(
    name = "list",
    description = "Check an index's files, and list its networks.",
    customSynopsis = "espalier index list --index DIR [--summary]")
final class IndexListCommand extends BaseCommand {
  private final IndexList list = new IndexList();
  private boolean summary;

  @Override
  Operation<?, ?> declare(Flags flags) {
    flags
        .file("--index DIR", "The index.", list::index)
        .toggle("--summary", "Show its counts and scoring options instead.", on -> summary = on);
    return list;
  }

  @Override
  Result run(Operation<?, ?> operation) {
    return summary ? list.figures() : list.run();
  }
}
