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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fails when a change would break a user of a released version. Each folder under released/ is
 * named after the commit of a release. It holds a program, the wrappers that the processor of that
 * release wrote for it, and what it gave on the runtime of that release. None of them is ever
 * edited or regenerated: mend the change instead.
 */
class ReleasedProgramTest {
  /** One release's files, compiled with its own wrappers and with today's. */
  private record Release(String commit, Built released, Built today) {
    static Release compile(String commit) {
      List<Path> both = new ArrayList<>(program(commit));
      both.addAll(Fixtures.files(file(commit, "wrappers")));
      return new Release(
          commit,
          Build.of(both).processors().options("-Werror", "-Xlint:classfile").run(Compiler.JAVAC),
          Build.of(program(commit))
              .options("-Werror", "-Xlint:classfile", "-Athunkify.explain=true")
              .run(Compiler.JAVAC));
    }

    void assertSameOutput(Built built) throws Exception {
      assertThat(built.succeeded().call("released.app.Main"))
          .isEqualTo(Files.readString(file(commit, "output.txt")));
    }

    List<String> membersOfWrappers(Built built) {
      List<String> members = new ArrayList<>();
      for (String file : Fixtures.read(file(commit, "wrappers")).keySet()) {
        addMembers(built.succeeded().load(file.replace(".java", "").replace('/', '.')), members);
      }
      assertThat(members).isNotEmpty();
      return members;
    }

    @Override
    public String toString() {
      return commit;
    }
  }

  private static final List<Release> RELEASES =
      Stream.of("c159938", "3630798").map(Release::compile).toList();

  static List<Release> releases() {
    return RELEASES;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theReleasedWrappersRunOnTodaysRuntime(Release release) throws Exception {
    release.assertSameOutput(release.released());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theProgramCompilesWithoutAWarningAndRunsWithTodaysProcessor(Release release)
      throws Exception {
    release.assertSameOutput(release.today());
    assertThat(release.today().texts(Message.EXPLAIN_THUNK_FORM)).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theProgramCompilesAndRunsWithEcj(Release release) throws Exception {
    release.assertSameOutput(Build.of(program(release.commit())).run(Compiler.ECJ));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void todaysWrappersHaveEveryMemberOfTheReleasedOnes(Release release) {
    assertThat(release.membersOfWrappers(release.today()))
        .containsAtLeastElementsIn(release.membersOfWrappers(release.released()));
  }

  private static Path file(String commit, String name) {
    return Fixtures.RESOURCES.resolve("released").resolve(commit).resolve(name);
  }

  private static List<Path> program(String commit) {
    return Fixtures.files(file(commit, "program"));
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
