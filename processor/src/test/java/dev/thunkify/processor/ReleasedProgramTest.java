package dev.thunkify.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.thunkify.processor.message.Message;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Fails when a change would break a user of the released version. Under released/ lie a program,
 * the wrappers that the released processor wrote for it, and what it gave on the released runtime.
 * None of them is ever edited or regenerated: mend the change instead.
 */
class ReleasedProgramTest {
  private static final List<Path> PROGRAM = Fixtures.sources("released/program");
  private static final Path WRAPPERS = Fixtures.RESOURCES.resolve("released/wrappers");
  private static final String OUTPUT =
      Fixtures.io(() -> Files.readString(Fixtures.RESOURCES.resolve("released/output.txt")));

  private static Built released;
  private static Built today;

  @BeforeAll
  static void compile() {
    List<Path> both = Stream.concat(PROGRAM.stream(), Fixtures.files(WRAPPERS).stream()).toList();
    released =
        Build.of(both).processors().options("-Werror", "-Xlint:classfile").run(Compiler.JAVAC);
    today =
        Build.of(PROGRAM)
            .options("-Werror", "-Xlint:classfile", "-Athunkify.explain=true")
            .run(Compiler.JAVAC);
  }

  @Test
  void theReleasedWrappersRunOnTodaysRuntime() throws Exception {
    assertThat(run(released)).isEqualTo(OUTPUT);
  }

  @Test
  void theProgramCompilesWithoutAWarningAndRunsWithTodaysProcessor() throws Exception {
    assertThat(run(today)).isEqualTo(OUTPUT);
    assertThat(today.texts(Message.EXPLAIN_THUNK_FORM)).isNotEmpty();
  }

  @Test
  void theProgramCompilesAndRunsWithEcj() throws Exception {
    assertThat(run(Build.of(PROGRAM).run(Compiler.ECJ))).isEqualTo(OUTPUT);
  }

  @Test
  void todaysWrappersHaveEveryMemberOfTheReleasedOnes() {
    assertThat(membersOfWrappers(today)).containsAtLeastElementsIn(membersOfWrappers(released));
  }

  private static Object run(Built built) throws Exception {
    return built.succeeded().call("released.app.Main");
  }

  private static List<String> membersOfWrappers(Built built) {
    List<String> members = new ArrayList<>();
    for (String file : Fixtures.read(WRAPPERS).keySet()) {
      addMembers(built.succeeded().load(file.replace(".java", "").replace('/', '.')), members);
    }
    assertThat(members).isNotEmpty();
    return members;
  }

  private static void addMembers(Class<?> type, List<String> members) {
    members.add(type.toGenericString() + " is " + List.of(type.getGenericInterfaces()));
    Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
        .map(Executable::toGenericString)
        .forEach(members::add);
    Stream.of(type.getDeclaredClasses())
        .filter(nested -> Modifier.isPublic(nested.getModifiers()))
        .forEach(nested -> addMembers(nested, members));
  }
}
