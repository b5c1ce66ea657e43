package dev.espalier.cli;

import dev.espalier.IndexRemove;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Removes networks from an index. */
@Command(
    name = "remove",
    description = "Remove networks from an index, without a rebuild.",
    customSynopsis = "espalier index remove --index DIR NETWORK...")
final class IndexRemoveCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    IndexRemove remove = new IndexRemove();
    flags
        .file("--index DIR", "The index.", remove::index)
        .text("NETWORK...", "A name, as 'list' shows it.", remove::addName);
    return remove;
  }
}
