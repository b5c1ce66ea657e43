package dev.espalier.cli;

import dev.espalier.Operation;
import dev.espalier.RoleLabels;
import picocli.CommandLine.Command;

/** Labels genes by their annotated functions. */
@Command(
    name = "roles",
    description = "Label genes receptor, kinase and tf by their Gene Ontology annotations.",
    customSynopsis = "espalier labels roles --annotations FILE [OPTION]...",
    footer = {"", "Example:", "  espalier labels roles --annotations goa_human.gaf.gz > roles.tsv"})
final class RolesCommand extends BaseCommand {
  @Override
  Operation<?, ?> declare(Flags flags) {
    RoleLabels labels = new RoleLabels();
    flags
        .file(
            "--annotations FILE",
            "GAF, GMT with GO ids, or a table gene, term.",
            labels::annotations)
        .file(
            "--ontology FILE",
            "go-basic.obo. Every term below a role's then counts, not only the common ones.",
            labels::ontology)
        .text(
            "--role LABEL=TERMS...",
            "Another role, as in phosphatase=GO:0004721. May be repeated.",
            labels::addRole);
    return labels;
  }
}
