package dev.espalier.read.labels;

import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;

/**
 * One format of labels or gene sets: it knows its own files, and reads them. {@link LabelFormat}
 * lists the codecs. Every run makes one of each, so a codec has no state.
 */
interface LabelCodec {
  /** Whether the form of the first rows shows the format. It leaves the table unread. */
  boolean recognizes(InputFile file, Table table);

  GeneSetFile readSets(LabelInput input);

  /** By default, each set is a label of its members. */
  default LabelFile readLabels(LabelInput input) {
    return LabelFile.of(readSets(input));
  }
}
