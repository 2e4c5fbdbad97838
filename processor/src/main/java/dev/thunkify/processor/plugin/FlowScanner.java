package dev.thunkify.processor.plugin;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.thunkify.processor.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Visits each place that makes a thunk, an {@code Events}, a cursor or a thunk's future, and each
 * adapter, and has the rules follow it from there.
 *
 * <p>What this finds is always a note. Programs with such code build under {@code dropped=error}
 * with the first releases, and must go on doing so. Like {@link DropScanner}, it runs on all code,
 * so it looks at a value's type before anything else.
 */
final class FlowScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final JavacTask task;
  private final Trees trees;
  private final LazyTypes lazy;
  private final Methods methods;
  private final Set<Tree> reported;
  private final List<Finding> findings = new ArrayList<>();

  /** Takes the calls at which {@link DropScanner} has found a drop. */
  FlowScanner(JavacTask task, LazyTypes lazy, Set<Tree> reported) {
    this.task = task;
    this.trees = Trees.instance(task);
    this.lazy = lazy;
    this.methods = new Methods(task, lazy);
    this.reported = reported;
  }

  List<Finding> findings() {
    return findings;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    follow(getCurrentPath());
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree made, @Nullable Void unused) {
    follow(getCurrentPath());
    return super.visitNewClass(made, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    follow(getCurrentPath());
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (!method.getModifiers().getAnnotations().isEmpty()
        && method.getModifiers().getFlags().contains(Modifier.STATIC)) {
      findings.addAll(ThrowingCallbacks.in(getCurrentPath(), task));
    }
    return super.visitMethod(method, null);
  }

  private void follow(TreePath maker) {
    TypeMirror type = methods.resultOf(maker);
    if ((lazy.isKnownToBeLazy(type) || lazy.isCursorOrFuture(type))
        && !reported.contains(maker.getLeaf())
        && trees.getElement(maker) instanceof ExecutableElement method) {
      Message message = judge(maker, method, type);
      if (message != null) {
        findings.add(Finding.ofDrop(maker, method, message));
      }
    }
  }

  private @Nullable Message judge(
      TreePath maker, ExecutableElement method, @Nullable TypeMirror type) {
    if (lazy.isKnownToBeLazy(type)) {
      if (Methods.starts(method) || !methods.makesItsResult(method) || !isUnread(maker)) {
        return null;
      }
      return lazy.isEvents(type) ? Message.DROPPED_EVENTS : Message.DROPPED_VALUE;
    }
    if (Methods.opens(method)) {
      boolean isLost = UnclosedStreams.includes(maker, trees) || isUnread(maker);
      return isLost ? Message.DROPPED_CURSOR : null;
    }
    boolean isUnheard =
        Methods.starts(method) && new UnheardFailures(trees, methods).includes(maker);
    return isUnheard ? Message.DROPPED_FUTURE : null;
  }

  private boolean isUnread(TreePath maker) {
    return new UnreadValues(trees, methods, reported).includesResultOf(maker);
  }
}
