package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import dev.espalier.network.Network;
import dev.espalier.read.table.Separator;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.solver.Match;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A match with the score and the text that the user sees. The order is by those two, best first, so
 * that digits which are not shown cannot make a table look unsorted.
 *
 * @param text {@code ROOT(CHILD,CHILD(GRANDCHILD))}
 */
public record ShownTree(Match match, BigDecimal score, String text)
    implements Comparable<ShownTree> {

  public static ShownTree of(Match match, Network network) {
    StringBuilder text = new StringBuilder();
    appendSubtree(match.nodes(), 0, network, text);
    return new ShownTree(match, Decimals.score(match.score()), text.toString());
  }

  /** Returns the matches in the order of their ranks. */
  public static List<ShownTree> rank(List<Match> matches, Network network) {
    List<ShownTree> trees = new ArrayList<>(matches.size());
    for (Match match : matches) {
      trees.add(of(match, network));
    }
    Collections.sort(trees);
    return trees;
  }

  @Override
  public int compareTo(ShownTree other) {
    int byScore = other.score.compareTo(score);
    return byScore != 0 ? byScore : text.compareTo(other.text);
  }

  /** Returns the index after the subtree's last node; the nodes are in preorder. */
  private static int appendSubtree(
      List<Match.Node> nodes, int root, Network network, StringBuilder text) {
    text.append(quoted(network.name(nodes.get(root).vertex())));
    int next = root + 1;
    while (next < nodes.size() && nodes.get(next).parent() == root) {
      text.append(next == root + 1 ? '(' : ',');
      next = appendSubtree(nodes, next, network, text);
    }
    if (next > root + 1) {
      text.append(')');
    }
    return next;
  }

  /** Quotes as Newick does, and also a name that a spreadsheet would take for a formula. */
  public static String quoted(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Separator.isBlank(c)
          || "()[],'\"".indexOf(c) >= 0
          || (i == 0 && Spreadsheets.opensFormula(c))) {
        return "'" + name.replace("'", "''") + "'";
      }
    }
    return name;
  }
}
