package dev.thunkify.processor.plugin;

import static dev.thunkify.processor.plugin.Methods.nameCalledBy;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Knows where dropping is right. Tests are recognised by the words that test libraries share, and
 * not by their packages, so that a project's own assertions count too.
 */
final class IntendedDrops {
  /** Calls that give back a mock, on which the next call is only a pattern. */
  private static final Pattern GIVES_A_MOCK =
      Pattern.compile("verify|when|given|should|oneOf|allowing|ignoring|never|of");

  /** Calls that take a function to see it throw, or as a pattern for a static mock. */
  private static final Pattern WATCHES_A_FUNCTION =
      Pattern.compile(
          "(assert|expect|catch|should|must)(?!\\w*(Not|No[A-Z]))"
              + "\\w*(Throw|Exception|Error|Fail|Reject|Refus)\\w*"
              + "|(is)?[tT]hrownBy|assertThatCode|verify|when");

  private static final Pattern FAILS_A_TEST = Pattern.compile("fail(Because\\w+)?");
  private static final Pattern EXPECTS_A_FAILURE = Pattern.compile("expect(Message|Cause)?");
  private static final Pattern NAMES_A_FAILURE = Pattern.compile("expected(Exceptions)?");

  private final Trees trees;

  IntendedDrops(Trees trees) {
    this.trees = trees;
  }

  boolean includes(TreePath call) {
    return isSuppressed(call) || isOnAMock(call) || isFollowedByItsCheck(call) || endsATest(call);
  }

  static boolean isAnnotated(Element element, String simpleName) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(a -> a.getAnnotationType().asElement().getSimpleName().contentEquals(simpleName));
  }

  /** Generated code counts as suppressed, since its user cannot mend it. */
  private boolean isSuppressed(TreePath call) {
    for (TreePath path = call; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      boolean declares =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
      Element element = declares ? trees.getElement(path) : null;
      if (element != null) {
        SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
        if ((suppressed != null && List.of(suppressed.value()).contains("thunkify"))
            || isAnnotated(element, "Generated")) {
          return true;
        }
      }
    }
    return false;
  }

  /** As in {@code verify(store).put("a")}. An API's own {@code verify} has a type of its own. */
  private boolean isOnAMock(TreePath call) {
    Tree receiver = null;
    if (call.getLeaf() instanceof MemberReferenceTree reference) {
      receiver = reference.getQualifierExpression();
    } else if (call.getLeaf() instanceof MethodInvocationTree invocation
        && invocation.getMethodSelect() instanceof MemberSelectTree select) {
      receiver = select.getExpression();
    }
    return receiver != null
        && GIVES_A_MOCK.matcher(nameCalledBy(receiver)).matches()
        && trees.getElement(new TreePath(call, receiver)) instanceof ExecutableElement method
        && method.getReturnType() instanceof TypeVariable;
  }

  /** As in {@code try { store.put(null); fail(); } catch ...}, or before {@code expectLastCall}. */
  private boolean isFollowedByItsCheck(TreePath call) {
    TreePath statement = call.getParentPath();
    StatementTree next = neighbourOf(statement, 1);
    if (next == null) {
      return false;
    }
    boolean fails =
        (FAILS_A_TEST.matcher(nameCalledBy(next)).matches() && callsAStaticMethod(statement, next))
            || (next instanceof ThrowTree thrown
                && thrown.getExpression() instanceof NewClassTree made
                && made.getIdentifier().toString().contains("Assertion"));
    Tree around = statement.getParentPath().getParentPath().getLeaf();
    return (fails
            && around instanceof TryTree attempt
            && attempt.getBlock().getStatements().contains(next)
            && !attempt.getCatches().isEmpty())
        || next.toString().matches("(?s)(\\w+\\.)*expectLastCall\\(.*");
  }

  /** Tells a test's {@code fail} from a callback's. */
  private boolean callsAStaticMethod(TreePath neighbour, StatementTree statement) {
    Tree call = ((ExpressionStatementTree) statement).getExpression();
    Element method = trees.getElement(new TreePath(neighbour.getParentPath(), call));
    return method != null && method.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether it is the last thing done by a function or a test method that has to throw. */
  private boolean endsATest(TreePath call) {
    if (call.getLeaf() instanceof MemberReferenceTree) {
      return isWatched(call);
    }
    TreePath path = call;
    while (isLastOfItsParent(path)) {
      path = path.getParentPath();
    }
    TreePath owner = path.getParentPath();
    if (owner.getLeaf() instanceof LambdaExpressionTree lambda) {
      return lambda.getParameters().isEmpty() && isWatched(owner);
    }
    return owner.getLeaf() instanceof MethodTree
        && (EXPECTS_A_FAILURE.matcher(nameCalledBy(neighbourOf(call.getParentPath(), -1))).matches()
            || namesAFailure(trees.getElement(owner)));
  }

  private static boolean isWatched(TreePath function) {
    return WATCHES_A_FUNCTION.matcher(nameCalledBy(function.getParentPath().getLeaf())).matches();
  }

  /** As {@code @Test(expected = NullPointerException.class)} does. */
  private static boolean namesAFailure(@Nullable Element method) {
    return method != null
        && method.getAnnotationMirrors().stream()
            .flatMap(annotation -> annotation.getElementValues().keySet().stream())
            .anyMatch(member -> NAMES_A_FAILURE.matcher(member.getSimpleName()).matches());
  }

  private static boolean isLastOfItsParent(TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    return parent instanceof BlockTree
        ? neighbourOf(path, 1) == null
        : parent instanceof ExpressionStatementTree
            || parent instanceof IfTree
            || parent instanceof TryTree;
  }

  private static @Nullable StatementTree neighbourOf(TreePath statement, int distance) {
    if (!(statement.getParentPath().getLeaf() instanceof BlockTree block)) {
      return null;
    }
    List<? extends StatementTree> statements = block.getStatements();
    int index = statements.indexOf(statement.getLeaf()) + distance;
    return index >= 0 && index < statements.size() ? statements.get(index) : null;
  }
}
