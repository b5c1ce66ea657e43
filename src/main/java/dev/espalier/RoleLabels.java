package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.labels.Role;
import dev.espalier.tools.labels.RolesJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Labels genes receptor, kinase and tf by their GO annotations: what {@code espalier labels roles}
 * does.
 */
public final class RoleLabels extends Operation<RoleLabels, TableResult> {
  private final List<Role> roles = new ArrayList<>();
  private Optional<Location> annotations = Optional.empty();
  private Optional<Location> ontology = Optional.empty();

  /** The genes' GO terms: GAF, GMT, or a table of gene and term. Required. */
  public RoleLabels annotations(Path file) {
    annotations = Optional.of(Location.of(file));
    return this;
  }

  public RoleLabels annotations(String uri) {
    annotations = Optional.of(locate(uri));
    return this;
  }

  /** An OBO file, with which every term below a role's counts, and not only the common ones. */
  public RoleLabels ontology(Path file) {
    ontology = Optional.of(Location.of(file));
    return this;
  }

  public RoleLabels ontology(String uri) {
    ontology = Optional.of(locate(uri));
    return this;
  }

  /** Adds a role, or replaces the one of that label, as in {@code phosphatase=GO:0004721}. */
  public RoleLabels addRole(String labelAndTerms) {
    roles.add(checked(() -> Role.parse(labelAndTerms)));
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(
        new RolesJob(
                required(annotations, "--annotations", "a GAF file, such as goa_human.gaf.gz"),
                ontology,
                List.copyOf(roles))
            .run(job));
  }
}
