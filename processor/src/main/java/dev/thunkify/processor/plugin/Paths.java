package dev.thunkify.processor.plugin;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Steps from an expression to the code that receives its value. */
final class Paths {
  private Paths() {}

  /** Steps out of parentheses, and from a branch to its conditional or switch expression. */
  static TreePath whole(TreePath value) {
    TreePath parent = value.getParentPath();
    Tree around = parent.getLeaf();
    if (around instanceof ParenthesizedTree
        || (around instanceof ConditionalExpressionTree conditional
            && !conditional.getCondition().equals(value.getLeaf()))) {
      return whole(parent);
    }
    if (around instanceof YieldTree || around instanceof CaseTree) {
      for (TreePath path = parent; path != null; path = path.getParentPath()) {
        if (path.getLeaf() instanceof SwitchExpressionTree) {
          return whole(path);
        }
      }
    }
    return value;
  }

  /** The call that has this value as its receiver. */
  static @Nullable TreePath callOn(TreePath value) {
    TreePath parent = value.getParentPath();
    return parent.getLeaf() instanceof MemberSelectTree
            && parent.getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(parent.getLeaf())
        ? parent.getParentPath()
        : null;
  }

  /** The lambda that has this value as its result. */
  static @Nullable TreePath lambdaGiving(TreePath value) {
    TreePath path = value.getParentPath();
    if (path.getLeaf() instanceof ReturnTree) {
      while (!(path.getLeaf() instanceof LambdaExpressionTree
          || path.getLeaf() instanceof MethodTree
          || path.getParentPath() == null)) {
        path = path.getParentPath();
      }
    }
    return path.getLeaf() instanceof LambdaExpressionTree ? path : null;
  }

  /** The places below a tree that name a variable. */
  static List<TreePath> usesOf(Element variable, TreePath scope, Trees trees) {
    List<TreePath> uses = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        if (name.getName().equals(variable.getSimpleName())
            && variable.equals(trees.getElement(getCurrentPath()))) {
          uses.add(getCurrentPath());
        }
        return null;
      }
    }.scan(scope, null);
    return uses;
  }
}
