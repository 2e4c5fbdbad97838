package dev.thunkify.processor.plugin;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What happens when the check itself fails. */
class DropCheckTest {
  @Test
  void aFaultOfItsOwnIsANoteEvenWhereDropsAreErrors() throws IOException {
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    List<JavaFileObject> sources = List.of(JavaFileObjects.forSourceString("A", "class A {}"));
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, said, List.of("-proc:none"), null, sources);
    TypeElement notJavacs =
        (TypeElement)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TypeElement.class},
                (proxy, method, arguments) -> "A");

    new DropCheck(task, Diagnostic.Kind.ERROR)
        .finished(new TaskEvent(TaskEvent.Kind.ANALYZE, task.parse().iterator().next(), notJavacs));

    assertThat(said.getDiagnostics()).hasSize(1);
    assertThat(said.getDiagnostics().get(0).getKind()).isEqualTo(Diagnostic.Kind.NOTE);
    assertThat(said.getDiagnostics().get(0).getMessage(Locale.ROOT))
        .startsWith("[Thunkify] A was not checked");
  }
}
