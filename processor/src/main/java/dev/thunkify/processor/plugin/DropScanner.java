package dev.thunkify.processor.plugin;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.thunkify.processor.message.Message;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Visits the three places where Java throws a value away: an expression statement, and a lambda's
 * expression or a method reference whose function returns nothing. It also finds cursors that
 * nobody can close. These are the drops that {@code dropped=error} makes errors, so a rule that
 * finds more belongs to {@link FlowScanner}.
 *
 * <p>This runs on all code, in a JVM that is often cold, so it looks at the value's type first and
 * uses no lambda or stream. Types and elements are null or erroneous in code that has errors.
 */
final class DropScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final LazyTypes lazy;
  private final Methods methods;
  private final List<Finding> drops = new ArrayList<>();

  DropScanner(JavacTask task, LazyTypes lazy) {
    this.trees = Trees.instance(task);
    this.lazy = lazy;
    this.methods = new Methods(task, lazy);
  }

  List<Finding> drops() {
    return drops;
  }

  @Override
  public @Nullable Void visitExpressionStatement(
      ExpressionStatementTree statement, @Nullable Void unused) {
    TreePath value = new TreePath(getCurrentPath(), statement.getExpression());
    if (holdsLazy(value)) {
      thrownAway(value, Message.DROPPED_THUNK);
    }
    return super.visitExpressionStatement(statement, null);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
    visitFunction(new TreePath(getCurrentPath(), lambda.getBody()));
    return super.visitLambdaExpression(lambda, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    visitFunction(getCurrentPath());
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    if (call.getMethodSelect() instanceof MemberSelectTree select
        && lazy.namesOpen(select.getIdentifier())
        && losesCursor(getCurrentPath().getParentPath().getLeaf(), call)
        && trees.getElement(getCurrentPath()) instanceof ExecutableElement method
        && lazy.isEvents(Methods.ownerOf(method).asType())) {
      drops.add(Finding.ofDrop(getCurrentPath(), method, Message.DROPPED_CURSOR));
    }
    return super.visitMethodInvocation(call, null);
  }

  /** A cursor's stream can close it. */
  private static boolean losesCursor(Tree use, Tree cursor) {
    if (use instanceof MemberSelectTree member) {
      return !member.getIdentifier().contentEquals("close")
          && !member.getIdentifier().contentEquals("stream");
    }
    return use instanceof ExpressionStatementTree
        || (use instanceof EnhancedForLoopTree loop && loop.getExpression().equals(cursor));
  }

  private void visitFunction(TreePath value) {
    if (holdsLazy(value) && methods.returnsNothing(trees.getTypeMirror(getCurrentPath()))) {
      thrownAway(value, Message.DROPPED_BY_FUNCTION);
    }
  }

  private boolean holdsLazy(TreePath value) {
    TypeMirror type = methods.resultOf(value);
    return lazy.isLazy(type) || lazyArgumentOf(type) != null;
  }

  private void thrownAway(TreePath value, Message ofThunk) {
    if (!(trees.getElement(value) instanceof ExecutableElement method)) {
      return;
    }
    TypeMirror type = methods.resultOf(value);
    if (lazy.isLazy(type) && Methods.awaits(method)) {
      add(value, method, type, Message.DROPPED_RESULT);
    } else if (Methods.starts(method)) {
      TypeMirror result = lazyArgumentOf(type);
      if (result != null) {
        add(value, method, result, Message.DROPPED_RESULT);
      }
    } else if (lazy.isLazy(type) && methods.makesItsResult(method)) {
      add(value, method, type, ofThunk);
    } else if (value.getLeaf() instanceof MethodInvocationTree call) {
      if (Methods.wrapsWhatItsFunctionGives(method)) {
        for (Tree argument : call.getArguments()) {
          functionThrownAway(new TreePath(value, argument));
        }
      } else if (Methods.waitsForAFuture(method)
          && call.getMethodSelect() instanceof MemberSelectTree select) {
        TreePath future = new TreePath(new TreePath(value, select), select.getExpression());
        if (holdsLazy(future)) {
          thrownAway(future, ofThunk);
        }
      }
    }
  }

  private void functionThrownAway(TreePath function) {
    for (TreePath value : FunctionResults.of(function)) {
      if (holdsLazy(value)) {
        thrownAway(value, Message.DROPPED_BY_FUNCTION);
      }
    }
  }

  private void add(
      TreePath value, ExecutableElement method, @Nullable TypeMirror type, Message ofThunk) {
    drops.add(
        Finding.ofDrop(value, method, lazy.isEvents(type) ? Message.DROPPED_EVENTS : ofThunk));
  }

  /** The thunk in a type such as {@code Future<Thunk<T>>}. */
  private @Nullable TypeMirror lazyArgumentOf(@Nullable TypeMirror type) {
    if (type instanceof DeclaredType declared && declared.getTypeArguments().size() == 1) {
      TypeMirror argument = declared.getTypeArguments().get(0);
      return lazy.isOfTheRuntime(argument) ? argument : null;
    }
    return null;
  }
}
