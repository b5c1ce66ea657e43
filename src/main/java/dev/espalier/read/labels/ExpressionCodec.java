package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;

/** The results of a test for each gene, which give the labels up and down. */
final class ExpressionCodec implements LabelCodec {
  @Override
  public boolean recognizes(InputFile file, Table table) {
    return ExpressionTable.isIn(table);
  }

  @Override
  public GeneSetFile readSets(LabelInput input) {
    throw new InputException(
        input.table().name()
            + " holds fold changes, not gene sets. Give GMT, GAF or a table gene, set.");
  }

  @Override
  public LabelFile readLabels(LabelInput input) {
    return LabelTable.read(input);
  }
}
