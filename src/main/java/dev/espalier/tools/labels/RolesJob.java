package dev.espalier.tools.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.Ontology;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Labels genes by their annotated functions.
 *
 * @param ownRoles further roles. One with the label of an earlier role replaces it.
 */
public record RolesJob(Location annotations, Optional<Location> ontologyFile, List<Role> ownRoles) {
  private static final Pattern TERM = Pattern.compile(Role.TERM);

  public JobResult run(JobContext job) {
    Optional<Ontology> ontology = ontologyFile.map(Ontology::read);
    GeneSetFile file = GeneSetReader.read(annotations);
    job.warn(file.warnings());
    Map<String, Role> roles = new LinkedHashMap<>();
    Role.USUAL.forEach(role -> roles.put(role.label(), role));
    ownRoles.forEach(role -> roles.put(role.label(), role));

    SortedMap<String, List<String>> labels = new TreeMap<>();
    List<String> summary = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (Role role : roles.values()) {
      SortedSet<String> genes = genes(file, role, terms(role, ontology));
      genes.forEach(
          gene -> labels.computeIfAbsent(gene, none -> new ArrayList<>()).add(role.label()));
      summary.add(
          String.format(
              Locale.ROOT,
              "%-9s %s, by %s",
              role.label() + ":",
              Words.groupedCount(genes.size(), "gene"),
              String.join(", ", role.terms())));
      if (genes.isEmpty()) {
        unused.add(role.label());
      }
    }
    if (labels.isEmpty()) {
      throw new InputException(
          annotations
              + " gives no gene a role. Its terms are such as "
              + Words.examples(file.sets().sets().stream().map(GeneSet::name).toList())
              + ". Give annotations of molecular function with GO ids, such as goa_human.gaf.gz from geneontology.org.");
    }
    if (!unused.isEmpty()) {
      job.warn("no gene of " + annotations + " has the role " + String.join(" or ", unused) + ".");
    }
    if (ontology.isEmpty() && !ownRoles.isEmpty()) {
      job.warn(
          "without --ontology, --role takes only the terms that it names, and not the more specific ones below them.");
    }
    return job.result(summary, out -> write(labels, out));
  }

  private Set<String> terms(Role role, Optional<Ontology> ontology) {
    if (ontology.isEmpty()) {
      Set<String> terms = new HashSet<>(role.terms());
      terms.addAll(role.commonKinds());
      return terms;
    }
    for (String term : role.terms()) {
      if (!ontology.get().has(term)) {
        throw new InputException(
            ontologyFile.orElseThrow()
                + " lacks the term "
                + term
                + " of the role "
                + role.label()
                + ". Check the term, and give the whole go-basic.obo.");
      }
    }
    return ontology.get().withKinds(role.terms());
  }

  /** A set's term is its name, or stands in its name or description, as in many GMT files. */
  private static SortedSet<String> genes(GeneSetFile file, Role role, Set<String> terms) {
    SortedSet<String> genes = new TreeSet<>();
    for (GeneSet set : file.sets().sets()) {
      Matcher term = TERM.matcher(set.name() + " " + set.description());
      if (term.find() ? terms.contains(term.group()) : set.name().equals(role.setName())) {
        genes.addAll(set.members());
      }
    }
    return genes;
  }

  private static void write(SortedMap<String, List<String>> labels, Writer out) throws IOException {
    out.write("vertex\tlabel\n");
    for (Map.Entry<String, List<String>> gene : labels.entrySet()) {
      for (String label : gene.getValue()) {
        out.write(Spreadsheets.cell(gene.getKey()) + '\t' + Spreadsheets.cell(label) + '\n');
      }
    }
  }
}
