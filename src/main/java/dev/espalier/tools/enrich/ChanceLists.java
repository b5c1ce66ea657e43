package dev.espalier.tools.enrich;

import dev.espalier.tools.search.result.StoredEnrichment;
import java.util.List;

/** The genes of the trees of each shuffle of the labels. */
record ChanceLists(List<List<String>> genes, StoredEnrichment.Shuffles shuffles) {}
