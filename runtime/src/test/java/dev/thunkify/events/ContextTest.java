package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.ContextCarrier;
import dev.thunkify.testing.Trace;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A consumer has the context in which its use began, and never that of the emitting thread. */
class ContextTest {
  public static final class RequestCarrier implements ContextCarrier {
    @Override
    public Executor capture() {
      if ("broken".equals(Trace.ID.get())) {
        throw new UnsupportedOperationException();
      }
      return new Trace().capture();
    }
  }

  private final Feed<Integer> feed = new Feed<>();
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private URLClassLoader application;

  /** Only this loader sees the carrier, so the other tests run without one. */
  @BeforeEach
  void deploy(@TempDir Path folder) throws IOException {
    URL listing = Trace.listing(folder, RequestCarrier.class.getName());
    application = new URLClassLoader(new URL[] {listing}, getClass().getClassLoader());
  }

  @AfterEach
  void undeploy() throws IOException {
    Trace.ID.remove();
    application.close();
  }

  /** Begins a use in the application, and gives its emitter to a thread that is the library's. */
  private Emitter<Integer> begin(String request, Runnable use) throws InterruptedException {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(application);
    Trace.ID.set(request);
    try {
      use.run();
    } finally {
      thread.setContextClassLoader(own);
      Trace.ID.set("library");
    }
    return feed.emitter();
  }

  private void hear(Object what) {
    boolean inApplication = Thread.currentThread().getContextClassLoader() == application;
    heard.add(what + " for " + Trace.ID.get() + (inApplication ? "" : " under another loader"));
  }

  @Test
  void eachActionOfForEachHasTheContextOfItsOwnRun() throws Exception {
    Runnable use = () -> Watched.run(feed.events().forEach(this::hear));
    Emitter<Integer> first = begin("a", use);
    Emitter<Integer> second = begin("b", use);

    for (int item = 0; item < 3; item++) {
      first.emit(item);
      assertThat(heard.take()).isEqualTo(item + " for a");
      second.emit(item);
      assertThat(heard.take()).isEqualTo(item + " for b");
    }
    assertThat(Trace.ID.get()).isEqualTo("library");
    List.of(first, second).forEach(Emitter::end);
  }

  @Test
  void aLoopInACoroutineHasIt() throws Exception {
    Runnable use =
        () ->
            Watched.run(
                co(
                    () -> {
                      try (Cursor<Integer> items = feed.events().open()) {
                        items.forEach(this::hear);
                      }
                    }));

    Feed.upTo(1, begin("a", use));

    assertThat(heard.take()).isEqualTo("1 for a");
  }

  @Test
  void whatFollowsFirstHasIt() throws Exception {
    Runnable use = () -> feed.events().first().run((error, item) -> hear(item));

    begin("a", use).emit(1);

    assertThat(heard.take()).isEqualTo("1 for a");
    assertThat(Trace.ID.get()).isEqualTo("library");
  }

  @Test
  void closeAndDiscardActionsHaveItOnAnyThread() throws Exception {
    Events<Integer> events = feed.events().onDiscard(this::hear);
    Watched<List<Integer>> list = new Watched<>();
    Emitter<Integer> emitter = begin("a", () -> events.toList().run(list));

    emitter.onClose(() -> hear("close"));
    emitter.emit(1);
    emitter.fail(new IOException());
    assertThat(list.error()).isInstanceOf(IOException.class);
    emitter.emit(2);
    emitter.onClose(() -> hear("late close"));

    assertThat(heard)
        .containsExactly("close for a", "1 for a", "2 for a", "late close for a")
        .inOrder();
    assertThat(Trace.ID.get()).isEqualTo("library");
  }

  @Test
  void theFunctionOfMapHasItOnTheEmittingThread() throws Exception {
    Events<String> traces = feed.events().map(item -> Trace.ID.get());
    Watched<String> first = new Watched<>();

    begin("a", () -> traces.first().run(first)).emit(1);

    assertThat(first.value()).isEqualTo("a");
    assertThat(Trace.ID.get()).isEqualTo("library");
  }

  @Test
  void aRequestHasItOnAnyThread() throws Exception {
    Emitter<Integer> emitter = begin("a", () -> Watched.run(feed.events().first()));

    emitter.onDemand(this::hear);

    assertThat(heard).containsExactly("1 for a");
  }

  @Test
  void aCarrierThatFailsIsTheFailureOfACursorThatNeverSubscribed() {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(application);
    Trace.ID.set("broken");
    Cursor<Integer> cursor;
    try {
      cursor = feed.events(Feed.upTo(1)).open();
    } finally {
      thread.setContextClassLoader(own);
    }

    assertThrows(UnsupportedOperationException.class, cursor::take);
    assertThat(feed.closes.get()).isEqualTo(0);
  }

  @Test
  void aSubscriberHasTheContextInWhichItSubscribed() throws Exception {
    Flow.Subscriber<Integer> subscriber =
        new Flow.Subscriber<>() {
          @Override
          public void onSubscribe(Flow.Subscription subscription) {
            subscription.request(1);
          }

          @Override
          public void onNext(Integer item) {
            hear(item);
          }

          @Override
          public void onError(Throwable error) {
            hear(error);
          }

          @Override
          public void onComplete() {
            hear("end");
          }
        };
    Emitter<Integer> emitter = begin("a", () -> feed.events().toPublisher().subscribe(subscriber));

    emitter.emit(1);
    assertThat(heard.take()).isEqualTo("1 for a");
    emitter.end();
    assertThat(heard.take()).isEqualTo("end for a");
  }
}
