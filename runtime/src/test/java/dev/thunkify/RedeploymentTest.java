package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static dev.thunkify.Co.fork;

import dev.thunkify.generator.Generator;
import dev.thunkify.testing.Probes;
import dev.thunkify.testing.Trace;
import java.lang.ref.Cleaner;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application that has used the runtime can be unloaded, while its container's threads stay. */
class RedeploymentTest {
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();
  private static final URL RUNTIME = placeOf(Thunk.class);

  private final ExecutorService requestThread = Executors.newSingleThreadExecutor();
  private final ExecutorService libraryThread = Executors.newSingleThreadExecutor();

  @TempDir private Path directory;

  /** Uses every kind of thread and thread-local that the runtime has. */
  public static final class Application implements Function<Executor, String> {
    @Override
    public String apply(Executor library) {
      Duration soon = Duration.ofMillis(1);
      Thunk<String> call = Thunk.create(callback -> library.execute(() -> callback.succeed("a")));
      Thunk<String> late = Thunk.<String>create(callback -> {}).timeout(soon);
      Trace.ID.set("request");
      try {
        return Thunks.all(
                List.of(
                    late.retry(Retry.attempts(2).backoff(soon, soon)).recover(error -> "late"),
                    call.map(value -> Trace.ID.get()).timeout(Duration.ofHours(1)),
                    Thunks.sleep(soon).flatMap(nothing -> call.memoize()),
                    co(() -> await(fork(call.uncancellable()))),
                    co(() -> Generator.<String>stream(out -> out.yield("b")).toList().get(0))),
                1)
            .join()
            .toString();
      } finally {
        Trace.ID.remove();
      }
    }
  }

  /** Keeps the shared timer thread alive. */
  public static final class Neighbour implements Function<Executor, Future<?>> {
    @Override
    public Future<?> apply(Executor library) {
      return Thunks.sleep(Duration.ofHours(1)).start();
    }
  }

  @BeforeEach
  void startThreads() throws Exception {
    requestThread.submit(() -> {}).get();
    libraryThread.submit(() -> {}).get();
  }

  @AfterEach
  void stopThreads() {
    requestThread.shutdown();
    libraryThread.shutdown();
  }

  @Test
  void withTheRuntimeBundled() throws Exception {
    assertThat(Probes.collectUntil(deploy(JDK, RUNTIME))).isTrue();
  }

  @Test
  void withTheRuntimeSharedAndItsThreadsStillInUse() throws Exception {
    try (URLClassLoader shared = new URLClassLoader(new URL[] {RUNTIME}, JDK);
        URLClassLoader neighbour = new URLClassLoader(new URL[] {placeOf(getClass())}, shared)) {
      CountDownLatch collected = deploy(shared);
      Future<?> sleep = (Future<?>) serve(neighbour, Neighbour.class);
      assertThat(Probes.collectUntil(collected)).isTrue();
      assertThat(sleep.cancel(true)).isTrue();
    }
  }

  /** Serves one request, and gives a latch that opens when the class loader is collected. */
  private CountDownLatch deploy(ClassLoader parent, URL... bundled) throws Exception {
    List<URL> path = new ArrayList<>(List.of(bundled));
    path.addAll(List.of(placeOf(getClass()), Trace.listing(directory, Trace.class.getName())));
    CountDownLatch collected = new CountDownLatch(1);
    try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), parent)) {
      assertThat(serve(loader, Application.class)).isEqualTo("[late, request, a, a, b]");
      Cleaner.create().register(loader, collected::countDown);
    }
    return collected;
  }

  @SuppressWarnings("unchecked")
  private Object serve(ClassLoader loader, Class<?> type) throws Exception {
    Callable<Object> request =
        () -> {
          Thread.currentThread().setContextClassLoader(loader);
          try {
            Object handler = loader.loadClass(type.getName()).getConstructor().newInstance();
            return ((Function<Executor, ?>) handler).apply(libraryThread);
          } finally {
            Thread.currentThread().setContextClassLoader(JDK);
          }
        };
    return requestThread.submit(request).get();
  }

  private static URL placeOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
