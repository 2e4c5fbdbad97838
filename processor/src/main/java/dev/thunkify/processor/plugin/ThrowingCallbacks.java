package dev.thunkify.processor.plugin;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.thunkify.processor.message.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Finds code in an adapter's callback that may throw before it has told the outcome. The exception
 * would go to the library, and the thunk would wait for ever.
 *
 * <p>Any call may throw, so only plain evidence counts: a {@code throw}, a method that declares an
 * exception, and a method that rejects bad input by its nature, such as a parser.
 */
final class ThrowingCallbacks extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Pattern REJECTS_BAD_INPUT =
      Pattern.compile(
          ".*\\.((parse|decode|deserialize)([A-Z]\\w*)?|fromJson|orElseThrow)"
              + "|java\\.(net\\.URI\\.create|util\\.UUID\\.fromString|nio\\.charset\\.Charset\\.forName)");

  private static final Pattern ENDS = Pattern.compile("succeed|fail|done|end");

  private final JavacTask task;
  private final Trees trees;
  private final Tree adapter;
  private final Element callback;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Tree> reportedFunctions = new HashSet<>();

  private ThrowingCallbacks(JavacTask task, Tree adapter, Element callback) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.adapter = adapter;
    this.callback = callback;
  }

  /** Gives the first place in each callback method, and none for a method that is no adapter. */
  static List<Finding> in(TreePath method, JavacTask task) {
    if (!(Trees.instance(task).getElement(method) instanceof ExecutableElement adapter)
        || adapter.getParameters().isEmpty()
        || adapter.getAnnotationMirrors().stream()
            .map(annotation -> Signatures.nameOf(annotation.getAnnotationType()))
            .noneMatch("dev.thunkify.Thunkify.Adapter"::equals)) {
      return List.of();
    }
    ThrowingCallbacks scanner =
        new ThrowingCallbacks(task, method.getLeaf(), adapter.getParameters().get(0));
    scanner.scan(method, null);
    return scanner.findings;
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree statement, @Nullable Void unused) {
    TypeMirror thrown =
        trees.getTypeMirror(new TreePath(getCurrentPath(), statement.getExpression()));
    if (thrown != null) {
      check(List.of(thrown), "This statement");
    }
    return super.visitThrow(statement, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    checkCall();
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    checkCall();
    return super.visitNewClass(call, null);
  }

  private void checkCall() {
    if (!(trees.getElement(getCurrentPath()) instanceof ExecutableElement method)) {
      return;
    }
    String what = "The call of " + Methods.describe(method);
    if (!method.getThrownTypes().isEmpty()) {
      check(method.getThrownTypes(), what);
    } else if (REJECTS_BAD_INPUT.matcher(Methods.nameOf(method)).matches()
        || findsAConstant(method)) {
      check(List.of(), what);
    }
  }

  private static boolean findsAConstant(ExecutableElement method) {
    return method.getSimpleName().contentEquals("valueOf")
        && method.getModifiers().contains(Modifier.STATIC)
        && Methods.ownerOf(method).getKind() == ElementKind.ENUM;
  }

  /** Takes what the current tree throws, or no type if that is not declared. */
  private void check(List<? extends TypeMirror> thrown, String what) {
    List<TypeMirror> uncaught = new ArrayList<>(thrown);
    TreePath path = getCurrentPath();
    while (!isFunction(path.getLeaf())) {
      TreePath parent = path.getParentPath();
      if (parent.getLeaf() instanceof TryTree attempt && isTried(path.getLeaf(), attempt)) {
        for (CatchTree clause : attempt.getCatches()) {
          TreePath caught = new TreePath(new TreePath(parent, clause), clause.getParameter());
          uncaught.removeIf(type -> catches(trees.getTypeMirror(caught), type));
        }
        if ((uncaught.isEmpty() && !attempt.getCatches().isEmpty())
            || (attempt.getFinallyBlock() != null
                && usesTheCallback(new TreePath(parent, attempt.getFinallyBlock())))) {
          return;
        }
      } else if (followsTheEnd(path)) {
        return;
      }
      path = parent;
    }
    if (isCallbackMethod(path) && reportedFunctions.add(path.getLeaf())) {
      String text = Message.CALLBACK_MAY_THROW.format(what, callback.getSimpleName());
      findings.add(new Finding(getCurrentPath(), text));
    }
  }

  private static boolean isTried(Tree part, TryTree attempt) {
    return part.equals(attempt.getBlock()) || attempt.getResources().contains(part);
  }

  private boolean catches(@Nullable TypeMirror caught, TypeMirror thrown) {
    Types types = task.getTypes();
    return caught instanceof UnionType union
        ? union.getAlternatives().stream().anyMatch(each -> types.isSubtype(thrown, each))
        : caught == null || types.isSubtype(thrown, caught);
  }

  /** Whether an earlier statement of its block has told the outcome. */
  private boolean followsTheEnd(TreePath statement) {
    TreePath parent = statement.getParentPath();
    if (parent.getLeaf() instanceof BlockTree block) {
      List<? extends StatementTree> all = block.getStatements();
      return all.subList(0, all.indexOf(statement.getLeaf())).stream()
          .anyMatch(
              earlier ->
                  earlier instanceof ExpressionStatementTree
                      && ENDS.matcher(Methods.nameCalledBy(earlier)).matches()
                      && usesTheCallback(new TreePath(parent, earlier)));
    }
    return false;
  }

  /**
   * Whether it is a function of the adapter that reports to the callback. Who calls a function
   * further in is not known, and the runtime guards what is given to the callback's own methods.
   */
  private boolean isCallbackMethod(TreePath function) {
    if (function.getLeaf().equals(adapter)
        || Methods.nameCalledBy(function.getParentPath().getLeaf())
            .matches("failIfThrows|onCancel|onClose|onDemand")
        || (trees.getElement(function) instanceof ExecutableElement method
            && !method.getModifiers().contains(Modifier.PUBLIC)
            && !method.getModifiers().contains(Modifier.PROTECTED))) {
      return false;
    }
    TreePath outer = function.getParentPath();
    while (!isFunction(outer.getLeaf())) {
      outer = outer.getParentPath();
    }
    return outer.getLeaf().equals(adapter) && usesTheCallback(function);
  }

  private boolean usesTheCallback(TreePath code) {
    return !Paths.usesOf(callback, code, trees).isEmpty();
  }

  private static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MethodTree;
  }
}
