package dev.espalier.read.networks;

import static dev.espalier.read.table.ColumnPositions.ABSENT;

import dev.espalier.base.InputException;
import dev.espalier.read.networks.Database.Description;
import dev.espalier.read.table.Table;
import java.util.Set;

/**
 * STRING: the bulk files of links and of actions, the web site's exports and the answers of its
 * API. Only the bulk files have scores in thousandths, but people convert them, so the scores
 * themselves decide.
 */
final class StringDb extends DatabaseCodec {
  StringDb() {
    super(
        "protein1 protein2 combinedscore",
        "node1 node2 combinedscore",
        "preferrednamea preferrednameb score",
        "itemida itemidb aisacting score");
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
            head.require("protein1", "node1", "preferredName_A", "item_id_a"),
            head.require("protein2", "node2", "preferredName_B", "item_id_b"),
            head.require("combined_score", "score"));
    boolean thousandths =
        head.firstNumbers(description.weight()).stream().anyMatch(score -> score > 1);
    Download scores = new Download(description, thousandths);
    return head.find("a_is_acting") == ABSENT
        ? scores
        : new Actions(
            scores,
            head.find("mode"),
            head.find("action"),
            head.find("is_directional"),
            head.find("a_is_acting"));
  }

  private static String format(DatabaseTable head) {
    if (head.find("a_is_acting") != ABSENT) {
      return "string-actions";
    } else if (head.find("protein1") == ABSENT) {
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

  /** Each action is listed twice, once with each partner first. */
  private record Actions(Download scores, int mode, int action, int directional, int acting)
      implements Database {
    @Override
    public Description description() {
      return scores.description();
    }

    @Override
    public double weight(DatabaseTable row, int column) {
      return scores.weight(row, column);
    }

    @Override
    public String weightNote() {
      return scores.weightNote();
    }

    /** Before version 10.5, a row said only whether its first partner acts. */
    @Override
    public Effect effect(DatabaseTable row) {
      boolean acts = row.flag(acting);
      if (directional == ABSENT ? !acts : !row.flag(directional)) {
        return Effect.UNDIRECTED;
      }
      return switch (row.name(DatabaseTable.isMissing(row.name(action)) ? mode : action)) {
        case "activation" -> Effect.ACTIVATION;
        case "inhibition" -> Effect.INHIBITION;
        default -> Effect.DIRECTED;
      };
    }

    @Override
    public boolean isReversed(DatabaseTable row) {
      return !row.flag(acting);
    }
  }
}
