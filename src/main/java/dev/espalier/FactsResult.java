package dev.espalier;

import dev.espalier.tool.JobResult;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result that is a list of facts, with the keys that the manual gives for its command. */
public class FactsResult extends Result {
  FactsResult(JobResult result) {
    super(result);
  }

  /** Each key's value, in the order they are printed. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    cells()
        .forEach(line -> facts.put(line.get(0), String.join("\t", line.subList(1, line.size()))));
    return Collections.unmodifiableMap(facts);
  }
}
