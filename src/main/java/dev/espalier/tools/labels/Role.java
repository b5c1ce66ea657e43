package dev.espalier.tools.labels;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.Roles;
import java.util.List;

/**
 * A label, and the terms of the Gene Ontology that give it.
 *
 * @param commonKinds terms below those, which stand in for the ontology where there is none
 * @param setName what MSigDB calls the set of the term, or empty
 */
public record Role(String label, List<String> terms, List<String> commonKinds, String setName) {
  static final String TERM = "GO:\\d{7}";

  /**
   * Signaling receptor activity, protein kinase activity and DNA-binding transcription factor
   * activity. The common kinds are those that most human genes of each role are annotated with.
   */
  static final List<Role> USUAL =
      List.of(
          new Role(
              Roles.RECEPTOR,
              List.of("GO:0038023"),
              List.of(
                  "GO:0004930",
                  "GO:0004888",
                  "GO:0030594",
                  "GO:0004879",
                  "GO:0004714",
                  "GO:0004896",
                  "GO:0015026",
                  "GO:0008528",
                  "GO:0005001",
                  "GO:0038187",
                  "GO:0004950",
                  "GO:0032395",
                  "GO:0008020",
                  "GO:0008188",
                  "GO:0017154",
                  "GO:0005024",
                  "GO:0016503",
                  "GO:0001614",
                  "GO:0004957",
                  "GO:0005031",
                  "GO:0005042",
                  "GO:0016019",
                  "GO:0030368",
                  "GO:0032396",
                  "GO:0004675",
                  "GO:0004908",
                  "GO:0008046",
                  "GO:0045028",
                  "GO:0004962",
                  "GO:0004995",
                  "GO:0008158",
                  "GO:0032393",
                  "GO:0038064",
                  "GO:0001653",
                  "GO:0003707",
                  "GO:0017002",
                  "GO:0004984",
                  "GO:0140375"),
              "GOMF_SIGNALING_RECEPTOR_ACTIVITY"),
          new Role(
              Roles.KINASE,
              List.of("GO:0004672"),
              List.of(
                  "GO:0004674",
                  "GO:0004713",
                  "GO:0106310",
                  "GO:0004714",
                  "GO:0004715",
                  "GO:0004712",
                  "GO:0004675",
                  "GO:0004683",
                  "GO:0004693",
                  "GO:0004707",
                  "GO:0004708",
                  "GO:0004709",
                  "GO:0004673"),
              "GOMF_PROTEIN_KINASE_ACTIVITY"),
          new Role(
              Roles.FACTOR,
              List.of("GO:0003700"),
              List.of(
                  "GO:0000981",
                  "GO:0001228",
                  "GO:0001227",
                  "GO:0001216",
                  "GO:0001217",
                  "GO:0004879"),
              "GOMF_DNA_BINDING_TRANSCRIPTION_FACTOR_ACTIVITY"));

  /** Reads {@code LABEL=TERM,TERM}. */
  public static Role parse(String text) {
    int sign = text.indexOf('=');
    String label = text.substring(0, Math.max(0, sign)).strip();
    List<String> terms = List.of(text.substring(sign + 1).strip().split("\\s*,\\s*", -1));
    if (label.isEmpty()
        || label.chars().anyMatch(Character::isISOControl)
        || !terms.stream().allMatch(term -> term.matches(TERM))) {
      throw new InputException(
          "--role "
              + Words.excerpt(text)
              + " is not a label and its terms. Write it as in phosphatase=GO:0004721, with commas between terms.");
    }
    return new Role(label, terms, List.of(), "");
  }
}
