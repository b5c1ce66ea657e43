package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.Database.Description;
import dev.espalier.read.table.Table;
import java.util.Set;

/**
 * STRING: the bulk files of links, the web site's exports and the answers of its API. Only the bulk
 * files have scores in thousandths, but people convert them, so the scores themselves decide.
 */
final class StringDb extends DatabaseCodec {
  StringDb() {
    super(
        "protein1 protein2 combinedscore",
        "node1 node2 combinedscore",
        "preferrednamea preferrednameb score");
  }

  @Override
  boolean ownsHeader(Table table, Set<String> headings) {
    if (headings.contains("preferredname") && headings.contains("proteinsize")) {
      throw new InputException(
          table.name()
              + " is STRING's protein.info, which names proteins and has no edges. Give it to"
              + " --map, and protein.links to --network.");
    }
    return super.ownsHeader(table, headings);
  }

  @Override
  Database open(DatabaseTable head) {
    Description description =
        new Description(
            format(head),
            head.require("protein1", "node1", "preferredName_A"),
            head.require("protein2", "node2", "preferredName_B"),
            head.require("combined_score", "score"));
    boolean thousandths =
        head.firstNumbers(description.weight()).stream().anyMatch(score -> score > 1);
    return new Download(description, thousandths);
  }

  private static String format(DatabaseTable head) {
    if (head.find("protein1") == ABSENT) {
      return "string-web";
    } else if (head.find("textmining_transferred") != ABSENT) {
      return "string-links-full";
    }
    return head.find("textmining") == ABSENT ? "string-links" : "string-links-detailed";
  }

  private record Download(Description description, boolean thousandths) implements Database {
    private static final double THOUSAND = 1000;

    @Override
    public double weight(DatabaseTable row, int column) {
      double score = row.number(column);
      if (score >= 0
          && (thousandths ? score <= THOUSAND && score == Math.rint(score) : score <= 1)) {
        return thousandths ? score / THOUSAND : score;
      }
      throw row.error(
          column,
          "is not a STRING score like those of the first rows, "
              + (thousandths ? "a whole number from 0 to 1000" : "from 0 to 1")
              + ". Download the file again, or take its weights as they are with --format plain and --weight-column.");
    }

    @Override
    public String weightNote() {
      return thousandths ? "STRING's scores of 0 to 1000 became weights of 0 to 1." : "";
    }
  }
}
