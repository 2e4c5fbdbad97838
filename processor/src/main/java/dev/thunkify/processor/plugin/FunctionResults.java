package dev.thunkify.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the expressions whose values a lambda or a method reference may give. */
final class FunctionResults extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final List<TreePath> results = new ArrayList<>();

  private FunctionResults() {}

  /** Gives none for a tree that is no function. */
  static List<TreePath> of(TreePath function) {
    FunctionResults finder = new FunctionResults();
    if (function.getLeaf() instanceof MemberReferenceTree) {
      finder.results.add(function);
    } else if (function.getLeaf() instanceof LambdaExpressionTree lambda) {
      TreePath body = new TreePath(function, lambda.getBody());
      if (lambda.getBody() instanceof ExpressionTree) {
        finder.addBranches(body);
      } else {
        finder.scan(body, null);
      }
    }
    return finder.results;
  }

  private void addBranches(TreePath value) {
    Tree tree = value.getLeaf();
    if (tree instanceof ParenthesizedTree parenthesized) {
      addBranches(new TreePath(value, parenthesized.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree conditional) {
      addBranches(new TreePath(value, conditional.getTrueExpression()));
      addBranches(new TreePath(value, conditional.getFalseExpression()));
    } else if (!(tree instanceof MemberReferenceTree)) { // That gives a function, not its result.
      results.add(value);
    }
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree statement, @Nullable Void unused) {
    if (statement.getExpression() != null) {
      addBranches(new TreePath(getCurrentPath(), statement.getExpression()));
    }
    return null;
  }

  // What an inner function or class returns is its own affair.

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree inner, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree inner, @Nullable Void unused) {
    return null;
  }
}
