package dev.thunkify.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.thunkify.processor.message.Message;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Checks each top-level class once javac has typed it, and keeps its own faults from the build. */
final class DropCheck implements TaskListener {
  private final JavacTask task;
  private final Diagnostic.Kind kind;
  private final Set<String> sources = new HashSet<>();

  DropCheck(JavacTask task, Diagnostic.Kind kind) {
    this.task = task;
    this.kind = kind;
  }

  @Override
  public void finished(TaskEvent event) {
    CompilationUnitTree unit = event.getCompilationUnit();
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      String prefix =
          unit.getPackageName() == null ? "" : unit.getPackageName().toString().concat(".");
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree type) {
          sources.add(prefix.concat(type.getSimpleName().toString()));
        }
      }
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      check(event.getTypeElement(), unit);
    }
  }

  /** Reads this class alone: javac may already have rewritten the others of its file. */
  private void check(TypeElement type, CompilationUnitTree unit) {
    Trees trees = Trees.instance(task);
    try {
      Tree declaration = trees.getTree(type);
      if (declaration == null) {
        return;
      }
      DropScanner scanner = new DropScanner(task, new LazyTypes(task.getElements(), sources));
      scanner.scan(new TreePath(new TreePath(unit), declaration), null);
      for (Drop drop : scanner.drops()) {
        if (!new IntendedDrops(trees).includes(drop)) {
          trees.printMessage(kind, drop.text(), drop.call().getLeaf(), unit);
        }
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError fault) {
      Message message = Message.CHECK_FAILED;
      trees.printMessage(message.kind(), message.format(type, Message.failure(fault)), unit, unit);
    }
  }
}
