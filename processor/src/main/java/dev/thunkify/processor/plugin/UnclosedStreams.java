package dev.thunkify.processor.plugin;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Set;

/**
 * Finds a cursor whose stream is left before its end, and never closed. A stream that is read to
 * its end unsubscribes by itself.
 */
final class UnclosedStreams {
  private static final Set<String> LEAVES_EARLY =
      Set.of("findFirst", "findAny", "anyMatch", "allMatch", "noneMatch", "limit", "takeWhile");

  private UnclosedStreams() {}

  /** Takes a call of {@code open}. */
  static boolean includes(TreePath cursor, Trees trees) {
    TreePath stream = Paths.callOn(Paths.whole(cursor));
    if (stream == null || !Methods.nameCalledBy(stream.getLeaf()).equals("stream")) {
      return false;
    }
    boolean leavesEarly = false;
    while (Signatures.nameOf(trees.getTypeMirror(stream)).startsWith("java.util.stream.")) {
      TreePath next = Paths.callOn(Paths.whole(stream));
      if (next == null) {
        return stream.getParentPath().getLeaf() instanceof ExpressionStatementTree;
      }
      stream = next;
      leavesEarly |= LEAVES_EARLY.contains(Methods.nameCalledBy(stream.getLeaf()));
    }
    return leavesEarly && !Methods.nameCalledBy(stream.getLeaf()).equals("close");
  }
}
