package dev.espalier.cli;

import dev.espalier.GrammarCheck;
import dev.espalier.Operation;
import picocli.CommandLine.Command;

/** Shows what a grammar means, before a search depends on it. */
@Command(
    name = "grammar",
    description = "Check a grammar, and show its rules, the sizes of its trees and example shapes.",
    customSynopsis = "espalier grammar FILE|NAME [OPTION]...",
    footer = {
      "",
      "Examples:",
      "  espalier grammar viral",
      "  espalier grammar 'Signal -> receptor(kinase(tf+))'",
      "  espalier grammar my.grammar -m 12 --network network.tsv --labels labels.tsv"
    })
final class GrammarCommand extends BaseCommand {

  @Override
  Operation<?, ?> declare(Flags flags) {
    GrammarCheck check = new GrammarCheck();
    flags
        .text(
            "FILE|NAME",
            "A grammar file, rules, or one of tree, path, cascade, viral, module and signalling.",
            check::grammar)
        .count("-m --max-size M", "Most vertices in a tree (default: 9).", check::maxSize)
        .file(
            "--network FILE",
            "Check the grammar's vertex names and edge types against this network.",
            check::network)
        .file(
            "--labels FILE...",
            "Check the grammar's labels against this table. May be repeated.",
            check::addLabels);
    return check;
  }
}
