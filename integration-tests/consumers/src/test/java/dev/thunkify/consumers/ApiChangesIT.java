package dev.thunkify.consumers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tests what docs/library-authors.md says about changing an API. A consumer is compiled against the
 * first release of a library, and is then run on the jar of a second release.
 */
class ApiChangesIT {
  private static final String STORE = "Store.java";
  private static final String ANNOTATION = "@Thunkify\n";
  private static final String RESULTS = "[value of a, 1, 2, 3, row, renewed]";

  private static final String BLOCKING_GET = "default String get(String key) { return key; }";
  private static final String DEFAULT_CLOSE = "default void close() {}";
  private static final String QUERY_WITH_END =
      "default void query(Consumer<String> row, Consumer<Throwable> failed, Runnable ended) {}";

  private static final Sources FIRST = Sources.of("evolving/library");
  private static final Sources CONSUMER = Sources.of("evolving/consumer");

  @TempDir static Path folder;
  private static Path oldConsumer;

  @BeforeAll
  static void compileTheConsumerAgainstTheFirstRelease() throws Exception {
    Path first = FIRST.jar(folder);
    oldConsumer = CONSUMER.jar(folder, first);
    assertThat(run(oldConsumer, first)).isEqualTo(RESULTS);
  }

  static List<Named<Sources>> safeChanges() {
    return List.of(
        named(
            "add methods with new names",
            FIRST.add(
                STORE,
                """
                default void delete(String key, Callback<Void> callback) {}
                default String getNow(String key) { return key; }
                """)),
        named(
            "add a callback overload with more parameters",
            FIRST.add(STORE, "default void get(String key, long age, Callback<String> done) {}")),
        named(
            "rename the parameters of the API's method",
            FIRST
                .edit(
                    STORE,
                    "String key, Callback<String> callback",
                    "String id, Callback<String> to")
                .edit(
                    STORE,
                    "callback.succeed(\"value of \" + key)",
                    "to.succeed(\"value of \" + id)")),
        named("rename a callback's only value", FIRST.edit(STORE, "int count,", "int size,")),
        named(
            "add a checked exception",
            FIRST.edit(STORE, "(Counted callback)", "(Counted callback) throws Exception")),
        named(
            "deprecate a method",
            FIRST.edit(STORE, "default void count(", "@Deprecated default void count(")),
        named("add discard", annotated(FIRST, "discard = \"release\"")),
        named(
            "add cancel",
            annotated(FIRST, "cancel = \"abort\"").add(STORE, "default void abort() {}")),
        named(
            "add an adapter with the same result type",
            FIRST.add(
                STORE,
                """
                @Thunkify.Adapter
                static Counted counted(Callback<Integer> callback) {
                  return (count, error) -> callback.done(error, count);
                }
                """)),
        named(
            "add a failure method to a shape",
            FIRST
                .edit(STORE, "failure = \"onRefused\"", "failure = {\"onRefused\", \"onFull\"}")
                .edit(STORE, "void onRefused(", "default void onFull() {} void onRefused(")));
  }

  @ParameterizedTest
  @MethodSource("safeChanges")
  void anOldConsumerSurvivesASafeChange(Sources second) throws Exception {
    Path library = second.jar(folder);

    assertThat(run(oldConsumer, library)).isEqualTo(RESULTS);
  }

  static List<Arguments> unsafeChanges() {
    return List.of(
        breaks(
            "add a blocking twin",
            FIRST.add(STORE, BLOCKING_GET),
            NoSuchMethodError.class,
            "StoreThunks.get("),
        breaks(
            "add a default close()",
            FIRST.add(STORE, DEFAULT_CLOSE),
            NoSuchMethodError.class,
            "StoreThunks.close("),
        breaks(
            "rename one of a callback's values",
            renameTotal(FIRST),
            NoSuchMethodError.class,
            "PageResult.total("),
        breaks(
            "add an overload with an end function",
            FIRST.add(STORE, QUERY_WITH_END),
            NoSuchMethodError.class,
            "StoreThunks.query("),
        breaks(
            "name a method in skip",
            annotated(FIRST, "skip = \"count\""),
            NoSuchMethodError.class,
            "StoreThunks.count("),
        breaks(
            "name a method in events",
            annotated(FIRST, "events = \"query\""),
            NoSuchMethodError.class,
            "StoreThunks.query("),
        breaks(
            "add a success method to a shape",
            FIRST
                .edit(STORE, "success = \"onStored\"", "success = {\"onStored\", \"onSame\"}")
                .edit(STORE, "void onRefused(", "default void onSame() {} void onRefused("),
            ClassCastException.class,
            "WrittenResult"),
        breaks(
            "turn deep on",
            annotated(FIRST, "deep = true"),
            ClassCastException.class,
            "LockThunks"),
        breaks(
            "turn the wrapper into a view",
            annotated(FIRST, "of = Store.class"),
            IncompatibleClassChangeError.class,
            "StoreThunks"),
        breaks(
            "rename the wrapper",
            annotated(FIRST, "name = \"LazyStore\""),
            NoClassDefFoundError.class,
            "StoreThunks"));
  }

  private static Arguments breaks(
      String change, Sources second, Class<? extends Throwable> error, String about) {
    return arguments(named(change, second), error, about);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unsafeChanges")
  void anUnsafeChangeBreaksAnOldConsumerAndTheFileOfPublishedForms(
      Sources second, Class<? extends Throwable> error, String about) throws Exception {
    Path library = second.jar(folder);

    assertThat(assertThrows(error, () -> run(oldConsumer, library)))
        .hasMessageThat()
        .contains(about);
    assertThat(CONSUMER.errors(folder, library)).contains("PublishedForms.java");
  }

  @Test
  void underDeepAnnotatingAResultOrTurningDeepOffBreaksAnOldConsumer() throws Exception {
    Sources deep = annotated(FIRST, "deep = true");
    Path withWrappedLock = deep.jar(folder);
    Sources plainUser =
        CONSUMER
            .edit("PublishedForms.java", "LockThunks.wrap(held).renew().await()", "\"renewed\"")
            .edit("PublishedForms.java", "import example.store.LockThunks;", "");
    Path withPlainLock = deep.edit("Lock.java", ANNOTATION, "").jar(folder);
    Path expectsPlain = plainUser.jar(folder, withPlainLock);
    Path expectsWrapped =
        CONSUMER
            .edit(
                "PublishedForms.java",
                "Thunk<Lock> lock = store.lock()",
                "Thunk<Lock> lock = store.lock().map(LockThunks::unwrap)")
            .jar(folder, withWrappedLock);

    assertThat(run(expectsPlain, withPlainLock)).isEqualTo(RESULTS);
    assertThat(run(expectsWrapped, withWrappedLock)).isEqualTo(RESULTS);
    assertThrows(ClassCastException.class, () -> run(expectsPlain, withWrappedLock));
    Path shallow = FIRST.jar(folder);
    assertThrows(ClassCastException.class, () -> run(expectsWrapped, shallow));
  }

  @Test
  void aFormThatIsWrittenByHandServesOldConsumersAndCannotMove() throws Exception {
    Sources pinned =
        FIRST
            .edit(STORE, "import dev.thunkify.Callback;", "import dev.thunkify.*;")
            .edit(STORE, "default void query(", "@Thunkify.Skip default void query(")
            .add(
                STORE,
                """
                default Thunk<String> query() {
                  return Thunk.create("Store.query", callback -> query(callback::succeed, callback::fail));
                }
                """)
            .edit(
                STORE,
                "default void get(String key, Callback<String> callback) {",
                """
                default Thunk<String> get(String key) {
                  return Thunk.create("Store.get", callback -> get(key, callback));
                }

                @Thunkify.Skip
                default void get(String key, Callback<String> callback) {
                """);

    assertThat(run(oldConsumer, pinned.add(STORE, QUERY_WITH_END).jar(folder))).isEqualTo(RESULTS);
    assertThat(pinned.add(STORE, BLOCKING_GET).errors(folder)).contains("already defined");
  }

  @Test
  void anAdapterWithItsOwnRecordLetsTheCallbackRenameItsValues() throws Exception {
    Sources first =
        FIRST.add(
            STORE,
            """
            record Listing(List<String> keys, int total) {}

            @Thunkify.Adapter
            static Page page(Callback<Listing> callback) {
              return (keys, total, error) -> callback.done(error, new Listing(keys, total));
            }
            """);
    Path consumer = CONSUMER.jar(folder, first.jar(folder));

    assertThat(run(consumer, renameTotal(first).jar(folder))).isEqualTo(RESULTS);
  }

  @Test
  void aViewLetsTheApiGainBlockingTwins() throws Exception {
    Sources first =
        FIRST.edit(
            STORE,
            ANNOTATION + "public interface Store {",
            """
            @Thunkify(of = Store.class)
            public interface Store {
            """);
    Path consumer =
        CONSUMER
            .edit("PublishedForms.java", "plain = store;", "plain = store.unwrap();")
            .jar(folder, first.jar(folder));
    Path second = first.add(STORE, BLOCKING_GET + DEFAULT_CLOSE).jar(folder);

    assertThat(run(consumer, second)).isEqualTo(RESULTS);
  }

  private static Sources annotated(Sources library, String members) {
    return library.edit(STORE, ANNOTATION, "@Thunkify(" + members + ")\n");
  }

  private static Sources renameTotal(Sources library) {
    return library.edit(STORE, "int total, Throwable error", "int size, Throwable error");
  }

  private static Object run(Path consumer, Path library) throws Exception {
    try (URLClassLoader loader = Sources.loaderOf(Installed.RUNTIME, library, consumer)) {
      Class<?> forms = loader.loadClass("example.PublishedForms");
      return ((Callable<?>) forms.getConstructor().newInstance()).call();
    }
  }
}
