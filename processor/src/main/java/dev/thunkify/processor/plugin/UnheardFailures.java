package dev.thunkify.processor.plugin;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a call of {@code Thunk.start} whose future is dropped, so that a failure goes unheard. */
final class UnheardFailures {
  /** These give a future that fails as their receiver does, and tell nobody else. */
  private static final Pattern PASSES_A_FAILURE_ON =
      Pattern.compile("then\\w+|orTimeout|completeOnTimeout|toCompletableFuture|copy");

  private static final Pattern CATCHES_ALL =
      Pattern.compile("(java\\.lang\\.)?(Exception|Throwable)");

  private final Trees trees;
  private final Methods methods;

  UnheardFailures(Trees trees, Methods methods) {
    this.trees = trees;
    this.methods = methods;
  }

  /** Takes a call of {@code start}, or a reference to it. */
  boolean includes(TreePath start) {
    if (start.getLeaf() instanceof MemberReferenceTree reference) {
      return methods.returnsNothing(trees.getTypeMirror(start))
          && !handlesItsFailure(reference.getQualifierExpression());
    }
    return !(start.getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && handlesItsFailure(select.getExpression()))
        && isDropped(start);
  }

  private boolean isDropped(TreePath future) {
    TreePath next = Paths.callOn(Paths.whole(future));
    if (next != null) {
      return PASSES_A_FAILURE_ON.matcher(Methods.nameCalledBy(next.getLeaf())).matches()
          && isDropped(next);
    }
    TreePath parent = future.getParentPath();
    boolean isThrownAway =
        parent.getLeaf() instanceof ExpressionStatementTree
            || (parent.getLeaf() instanceof LambdaExpressionTree
                && methods.returnsNothing(trees.getTypeMirror(parent)));
    return isThrownAway && !new IntendedDrops(trees).includes(future);
  }

  /** Whether it ends in {@code recover}, or is a body that is one {@code try} which catches all. */
  private static boolean handlesItsFailure(Tree thunk) {
    if (!(thunk instanceof MethodInvocationTree call)) {
      return false;
    }
    String name = Methods.nameCalledBy(call);
    List<? extends ExpressionTree> arguments = call.getArguments();
    return name.startsWith("recover")
        || (name.equals("co")
            && !arguments.isEmpty()
            && arguments.get(arguments.size() - 1) instanceof LambdaExpressionTree body
            && body.getBody() instanceof BlockTree block
            && block.getStatements().size() == 1
            && block.getStatements().get(0) instanceof TryTree attempt
            && attempt.getCatches().stream()
                .map(clause -> clause.getParameter().getType().toString())
                .anyMatch(CATCHES_ALL.asMatchPredicate()));
  }
}
