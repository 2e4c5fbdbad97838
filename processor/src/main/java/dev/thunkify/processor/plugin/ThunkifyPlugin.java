package dev.thunkify.processor.plugin;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.thunkify.processor.message.Message;
import javax.tools.Diagnostic;

/**
 * Reports each thunk and each {@code Events} that is made and then dropped. It starts by itself,
 * and prints notes unless {@code -Xplugin:"Thunkify dropped=error"} or {@code dropped=off} is
 * given. The switch is no {@code -A} option because javac warns of those when no processor runs.
 */
@AutoService(Plugin.class)
public final class ThunkifyPlugin implements Plugin {
  /** Makes the plugin. The compiler calls this. */
  public ThunkifyPlugin() {}

  @Override
  public String getName() {
    return "Thunkify";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Diagnostic.Kind kind = Diagnostic.Kind.NOTE;
    for (String argument : arguments) {
      switch (argument) {
        case "dropped=note" -> kind = Diagnostic.Kind.NOTE;
        case "dropped=error" -> kind = Diagnostic.Kind.ERROR;
        case "dropped=off" -> kind = null;
        default -> {
          task.addTaskListener(new Refusal(task, argument));
          return;
        }
      }
    }
    if (kind != null) {
      task.addTaskListener(new DropCheck(task, kind));
    }
  }

  /** Reports an unknown argument at the first file, since a plugin's message needs a place. */
  private static final class Refusal implements TaskListener {
    private final JavacTask task;
    private final String argument;
    private boolean said;

    Refusal(JavacTask task, String argument) {
      this.task = task;
      this.argument = argument;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE && !said) {
        said = true;
        Message message = Message.UNKNOWN_PLUGIN_ARGUMENT;
        CompilationUnitTree unit = event.getCompilationUnit();
        Trees.instance(task).printMessage(message.kind(), message.format(argument), unit, unit);
      }
    }
  }
}
