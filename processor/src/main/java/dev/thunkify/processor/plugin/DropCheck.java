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
      TreePath path = new TreePath(new TreePath(unit), declaration);
      LazyTypes lazy = new LazyTypes(task.getElements(), sources);
      DropScanner direct = new DropScanner(task, lazy);
      direct.scan(path, null);
      Set<Tree> reported = new HashSet<>();
      for (Finding drop : direct.drops()) {
        reported.add(drop.place().getLeaf());
        print(drop, kind, trees);
      }
      FlowScanner followed = new FlowScanner(task, lazy, reported);
      followed.scan(path, null);
      for (Finding finding : followed.findings()) {
        print(finding, Diagnostic.Kind.NOTE, trees);
      }
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError fault) {
      Message message = Message.CHECK_FAILED;
      trees.printMessage(message.kind(), message.format(type, Message.failure(fault)), unit, unit);
    }
  }

  private static void print(Finding finding, Diagnostic.Kind kind, Trees trees) {
    TreePath place = finding.place();
    if (!new IntendedDrops(trees).includes(place)) {
      trees.printMessage(kind, finding.text(), place.getLeaf(), place.getCompilationUnit());
    }
  }
}
