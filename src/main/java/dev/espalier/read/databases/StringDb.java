package dev.espalier.read.databases;

/**
 * STRING: the bulk files of links, the web site's exports and the answers of its API. Only the bulk
 * files have scores in thousandths, but people convert them, so the scores themselves decide.
 */
public final class StringDb implements Database {
  private static final double THOUSAND = 1000;

  private final String format;
  private final Places places;
  private final boolean thousandths;

  public StringDb(TableStart head) {
    places =
        new Places(
            head.require("protein1", "node1", "preferredName_A"),
            head.require("protein2", "node2", "preferredName_B"),
            head.require("combined_score", "score"));
    thousandths = head.firstNumbers(places.weight()).stream().anyMatch(score -> score > 1);
    if (head.find("protein1") == TableStart.ABSENT) {
      format = "string-web";
    } else if (head.find("textmining_transferred") != TableStart.ABSENT) {
      format = "string-links-full";
    } else {
      format =
          head.find("textmining") == TableStart.ABSENT ? "string-links" : "string-links-detailed";
    }
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public double weight(Row row, int column) {
    double score = row.number(column);
    if (score >= 0 && (thousandths ? score <= THOUSAND && score == Math.rint(score) : score <= 1)) {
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
