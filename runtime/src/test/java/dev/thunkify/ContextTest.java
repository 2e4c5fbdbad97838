package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;
import static dev.thunkify.testing.Probes.daemon;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Events;
import dev.thunkify.testing.Library;
import dev.thunkify.testing.Probes;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Trace;
import dev.thunkify.testing.Uncaught;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users' code sees of the thread that started its run. */
class ContextTest {
  private static final InheritableThreadLocal<String> INHERITED = new InheritableThreadLocal<>();
  private static final Duration SOON = Duration.ofMillis(1);

  private final Library library = new Library();
  private final Scripted<String> operation = new Scripted<>();
  private final Map<String, Object> seen = Collections.synchronizedMap(new TreeMap<>());

  @TempDir private Path directory;

  @AfterEach
  void closeLibrary() {
    library.close();
  }

  /** Runs code on a thread of an application that has these carriers. */
  private <T> T inApplication(List<Class<?>> carriers, Callable<T> code) throws Exception {
    URL listing =
        Trace.listing(directory, carriers.stream().map(Class::getName).toArray(String[]::new));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {listing}, getClass().getClassLoader())) {
      FutureTask<T> task = new FutureTask<>(code);
      Thread thread = new Thread(task);
      thread.setContextClassLoader(loader);
      thread.start();
      return task.get();
    }
  }

  @Test
  void afterPreloadingNoRunReadsTheServiceFiles() throws Exception {
    Callable<String> application =
        () -> {
          ContextCarrier.preload();
          Files.delete(directory.resolve("META-INF/services/" + ContextCarrier.class.getName()));
          Trace.ID.set("request");
          return co(() -> Trace.ID.get()).await();
        };
    assertThat(inApplication(List.of(Trace.class), application)).isEqualTo("request");
  }

  @Test
  void preloadingThrowsIfACarrierCannotBeLoaded() throws Exception {
    inApplication(
        List.of(ContextTest.class),
        () -> assertThrows(ServiceConfigurationError.class, ContextCarrier::preload));
  }

  /** Has every kind of users' code look at its thread, after the run has left the caller's. */
  private void lookEverywhere(Supplier<Object> view) throws Exception {
    UnaryOperator<String> look =
        place -> {
          seen.put(place, view.get());
          return place;
        };
    Function<String, Thunk<String>> start =
        place -> Thunk.create(callback -> callback.succeed(look.apply(place)));
    Thunk<String> failing =
        Thunk.create(
            callback -> {
              look.apply("attempt");
              throw new IOException();
            });
    Retry twice = Retry.attempts(2).backoff(SOON, SOON).when(error -> look.apply("filter") != null);
    Scripted<String> loser = new Scripted<>();
    Thunk<String> cancelled =
        Thunk.<String>create(
                callback -> {
                  callback.onCancel(() -> look.apply("onCancel"));
                  loser.start(callback);
                })
            .onDiscard(late -> look.apply("onDiscard"));
    List<Thunk<String>> members =
        List.of(
            Thunks.race(
                List.of(
                    cancelled,
                    operation
                        .thunk()
                        .map(value -> look.apply("map"))
                        .flatMap(value -> start.apply("flatMap")))),
            start.apply("member"),
            failing.retry(twice).recover(error -> look.apply("recover")),
            Thunks.sleep(SOON).flatMap(nothing -> co(() -> look.apply("body"))),
            co(() -> await(fork(co(() -> look.apply("fork"))))),
            co(task -> daemon(task), () -> look.apply("executor")));
    CompletableFuture<Throwable> ended = new CompletableFuture<>();
    Thunks.all(members, 1)
        .run(
            (error, value) -> {
              look.apply("callback");
              ended.complete(error);
            });
    Callback<String> winner = operation.started();
    Callback<String> late = loser.started();
    library.perform(() -> winner.succeed("a"));
    library.perform(() -> late.succeed("b"));
    assertThat(ended.get()).isNull();
    assertThat(seen).hasSize(12);
  }

  @Test
  void allCodeHasTheCallersClassLoaderAndTheLibraryKeepsItsOwn() throws Exception {
    Supplier<Object> loader = () -> Thread.currentThread().getContextClassLoader();
    List<Object> ofLibrary = new ArrayList<>();
    library.perform(() -> ofLibrary.add(loader.get()));
    Object ofCaller =
        inApplication(
            List.of(),
            () -> {
              lookEverywhere(loader);
              return loader.get();
            });
    library.perform(() -> ofLibrary.add(loader.get()));
    assertWithMessage("%s", seen).that(new HashSet<>(seen.values())).containsExactly(ofCaller);
    assertThat(ofLibrary).containsExactly(loader.get(), loader.get());
  }

  @Test
  void aBodyInheritsFromItsCallerOrFromNobody() throws Exception {
    library.perform(() -> INHERITED.set("another caller"));
    INHERITED.set("caller");
    Thunk<String> body = co(() -> String.valueOf(INHERITED.get()));
    Thunk<String> lambda = callback -> body.run(callback);
    Thunk<String> start = Thunk.defer(() -> Thunk.value(String.valueOf(INHERITED.get())));
    Thunk<List<String>> bodies = Thunks.all(List.of(body, lambda));
    assertThat(bodies.await()).containsExactly("caller", "caller");
    assertThat(lambda.await()).isEqualTo("caller");
    assertThat(Thunks.sleep(SOON).flatMap(nothing -> start).await()).isAnyOf("caller", "null");

    Watched<List<String>> run = Watched.run(operation.thunk().flatMap(value -> bodies));
    Callback<String> callback = operation.started();
    library.perform(() -> callback.succeed("a"));
    INHERITED.remove();
    assertThat(run.value()).containsExactly("null", "null");
  }

  @Test
  void aProducerInheritsNothingFromTheLibrarysThread() throws Exception {
    library.perform(() -> INHERITED.set("another caller"));
    Events<String> events = Events.produce(out -> out.send(String.valueOf(INHERITED.get())));
    Watched<String> run = Watched.run(operation.thunk().flatMap(value -> events.first()));
    Callback<String> callback = operation.started();
    library.perform(() -> callback.succeed("a"));
    assertThat(run.value()).isEqualTo("null");
  }

  @Test
  void theReleaseOfALateResourceInheritsNothingFromTheLibrarysThread() throws Exception {
    library.perform(() -> INHERITED.set("another caller"));
    CompletableFuture<String> seen = new CompletableFuture<>();
    Watched.run(
        Thunks.using(
            operation.thunk().timeout(Duration.ZERO),
            Thunk::value,
            resource -> co(() -> seen.complete(INHERITED.get()))));
    Callback<String> callback = operation.started();
    library.perform(() -> callback.succeed("late"));
    assertThat(seen.get()).isNull();
  }

  @Test
  void aCarrierReachesAllCodeAndTheLibraryKeepsItsOwnContext() throws Exception {
    library.perform(() -> Trace.ID.set("library"));
    inApplication(
        List.of(Trace.class),
        () -> {
          Trace.ID.set("request");
          lookEverywhere(Trace.ID::get);
          return null;
        });
    assertWithMessage("%s", seen).that(new HashSet<>(seen.values())).containsExactly("request");
    library.perform(() -> assertThat(Trace.ID.get()).isEqualTo("library"));
  }

  @Test
  void awaitAndForkCarryWhatTheBodyHasSetByThen() throws Exception {
    Thunk<String> later = Thunks.sleep(SOON).map(nothing -> Trace.ID.get());
    Thunk<List<String>> body =
        co(
            () -> {
              String first = await(later);
              Trace.ID.set("for the fork");
              Thunk<String> forked = fork(later);
              Trace.ID.set("for the await");
              return List.of(first, await(forked), await(later));
            });
    List<String> ids =
        inApplication(
            List.of(Trace.class),
            () -> {
              Trace.ID.set("request");
              return body.await();
            });
    assertThat(ids).containsExactly("request", "for the fork", "for the await").inOrder();
  }

  @Test
  void aThunkThatIsRunWithTheCallbackLaterHasTheCallersContext() throws Exception {
    library.perform(() -> Trace.ID.set("another caller"));
    Thunk<List<Object>> view =
        co(() -> Arrays.asList(Trace.ID.get(), Thread.currentThread().getContextClassLoader()));
    Thunk<List<Object>> onLibrary = callback -> library.execute(() -> view.run(callback));
    inApplication(
        List.of(Trace.class),
        () -> {
          Trace.ID.set("request");
          assertThat(onLibrary.await())
              .containsExactly("request", Thread.currentThread().getContextClassLoader());
          return null;
        });
  }

  @Test
  void oneThatIsRunDuringTheStartHasWhatTheOperationHasSet() throws Exception {
    Thunk<String> traced =
        callback -> {
          Trace.ID.set("span");
          co(Trace.ID::get).run(callback);
        };
    String id =
        inApplication(
            List.of(Trace.class),
            () -> {
              Trace.ID.set("request");
              return Thunks.sleep(SOON).flatMap(nothing -> traced).await();
            });
    assertThat(id).isEqualTo("span");
  }

  @Test
  void theWaitersOfASharedRunKeepTheirOwn() throws Exception {
    Thunk<String> waiter =
        operation
            .thunk()
            .map(value -> Trace.ID.get())
            .memoize()
            .map(shared -> shared + " " + Trace.ID.get());
    List<Watched<String>> runs = new ArrayList<>();
    inApplication(
        List.of(Trace.class),
        () -> {
          for (String id : List.of("a", "b")) {
            Trace.ID.set(id);
            runs.add(Watched.run(waiter));
          }
          return null;
        });
    operation.started().succeed("");
    assertThat(List.of(runs.get(0).value(), runs.get(1).value()))
        .containsExactly("a a", "a b")
        .inOrder();
  }

  /** Behaves as the trace id says, which also shows that two carriers work together. */
  public static final class Faulty implements ContextCarrier {
    @Override
    public Executor capture() {
      return switch (Trace.ID.get()) {
        case "throws" -> throw new IllegalStateException("no context");
        case "null" -> null;
        case "rejects" -> task -> Objects.checkIndex(0, 0);
        case "skips" -> task -> {};
        case "moves" -> task -> CompletableFuture.runAsync(task, Probes::daemon).join();
        case "repeats" -> task -> List.of(task, task).forEach(Runnable::run);
        default ->
            task -> {
              task.run();
              throw new IllegalStateException("afterwards");
            };
      };
    }
  }

  private Watched<String> runWithFault(String fault) throws Exception {
    return inApplication(
        List.of(Trace.class, Faulty.class),
        () -> {
          Trace.ID.set(fault);
          return Watched.run(operation.thunk());
        });
  }

  @ParameterizedTest
  @CsvSource({
    "throws, no context",
    "null, Faulty.capture returned null",
    "rejects, Index 0",
    "skips, did not run its task",
    "moves, did not run its task"
  })
  void aBrokenCarrierFailsTheRunAndTheCallbackStillHearsIt(String fault, String message)
      throws Exception {
    assertThat(runWithFault(fault).error()).hasMessageThat().contains(message);
    assertThat(operation.starts()).isEqualTo(0);
    for (Throwable aroundTheCallback : Uncaught.drain()) {
      assertThat(aroundTheCallback).hasMessageThat().contains(message);
    }
  }

  @ParameterizedTest
  @CsvSource({"repeats, 0", "throws afterwards, 2"})
  void whatACarrierDoesAfterTheTaskChangesNoOutcome(String fault, int reports) throws Exception {
    Watched<String> run = runWithFault(fault);
    operation.started().succeed("a");
    assertThat(run.value()).isEqualTo("a");
    assertThat(operation.starts()).isEqualTo(1);
    assertThat(Uncaught.drain()).hasSize(reports);
  }

  @Test
  void aCarrierThatCannotBeLoadedFailsTheRun() throws Exception {
    Watched<String> run =
        inApplication(List.of(Library.class), () -> Watched.run(operation.thunk()));
    assertThat(run.error()).isInstanceOf(ServiceConfigurationError.class);
  }
}
