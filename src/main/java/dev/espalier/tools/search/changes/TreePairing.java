package dev.espalier.tools.search.changes;

import dev.espalier.tools.search.result.ListedTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two lists, paired off by the new one's rule of sameness.
 *
 * @param changes those of the new list by rank, and then the gone trees by their old rank
 * @param mergedInto from an old rank to the new rank of the same tree, where that was paired with a
 *     better old tree. Only an old list with a finer rule has such trees.
 */
record TreePairing(List<Change> changes, int unchanged, Map<Integer, Integer> mergedInto) {
  static TreePairing of(ComparedList old, ComparedList now) {
    TreeIdentity sameness = new TreeIdentity(now.query().distinct());
    Map<TreeIdentity.Key, ListedTree> byKey = new HashMap<>();
    for (ListedTree tree : now.trees()) {
      byKey.putIfAbsent(sameness.key(tree.shape()), tree);
    }
    ListedTree[] partners = new ListedTree[now.trees().size()];
    List<Change> gone = new ArrayList<>();
    Map<Integer, Integer> mergedInto = new HashMap<>();
    for (ListedTree before : old.trees()) {
      ListedTree after = byKey.get(sameness.key(before.shape()));
      if (after != null && partners[after.rank() - 1] == null) {
        partners[after.rank() - 1] = before;
      } else {
        gone.add(new Change(before, null));
        if (after != null) {
          mergedInto.put(before.rank(), after.rank());
        }
      }
    }
    List<Change> changes = new ArrayList<>();
    for (ListedTree after : now.trees()) {
      ListedTree before = partners[after.rank() - 1];
      if (before == null
          || before.rank() != after.rank()
          || before.score().compareTo(after.score()) != 0) {
        changes.add(new Change(before, after));
      }
    }
    int unchanged = now.trees().size() - changes.size();
    changes.addAll(gone);
    return new TreePairing(changes, unchanged, mergedInto);
  }

  /** The trees of the last changes. */
  List<ListedTree> gone() {
    return changes.stream()
        .filter(change -> change.kind() == Change.Kind.GONE)
        .map(Change::tree)
        .toList();
  }
}
