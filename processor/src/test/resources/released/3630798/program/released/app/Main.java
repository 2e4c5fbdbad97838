package released.app;

import static dev.thunkify.Co.*;

import dev.thunkify.*;
import dev.thunkify.events.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Consumer;
import released.library.*;

/** Uses every wrapper, events and retries, and gives a line for each outcome. */
public final class Main implements Callable<String> {
  private final StringBuilder lines = new StringBuilder();
  private final Broker library = new Broker();
  private final BrokerThunks broker = BrokerThunks.wrap(library);

  public Main() {}

  @Override
  public String call() throws Exception {
    eventsForms();
    thunkForms();
    interfaces();
    events();
    runtime();
    return lines.toString();
  }

  private void eventsForms() throws Exception {
    show("observer", broker.watch("short").toList());
    show("failed observer", broker.watch("broken").toList());
    show("returned handle", broker.watch("endless").first());
    show("twin", broker.addListener("size").first());
    show("record", broker.orders().first().map(order -> order.value2() + " " + order.value1()));
    show("handle with each item", broker.tokens().first());
    show("demand", broker.count(3).toList());
    show("demand, left early", broker.count(1_000_000).first());
    show("adapter with an emitter", broker.listen("> ").toList());
    try (Cursor<String> cursor = broker.watch("endless").open()) {
      say("cursor", cursor.ready().await() + " " + cursor.take() + ", " + cursor.take());
    }
    say("cursor closed", "");
  }

  private void thunkForms() {
    show("several values", broker.page(1).map(page -> page.text() + " of " + page.total()));
    show("failed future", broker.submit(""));
    say("returned future", broker.submit("job").start().cancel(true));
    show("failed stage", broker.publish());
    show("adapter with an argument", broker.process(new Broker.Exchange()));
    show("two adapters", broker.status("a"));
    show("two adapters, failing", broker.status(""));
    show("completion by type", broker.flush());
  }

  private void interfaces() {
    FeedThunks<String> feed =
        FeedThunks.wrap(
            new Feed<String>() {
              @Override
              public void follow(Consumer<? super String> listener) {
                listener.accept("news");
              }

              @Override
              public void replay(int count, Emitter<? super String> emitter) {
                emitter.emit("old " + count);
                emitter.end();
              }

              @Override
              public void next(Callback<String> callback) {}

              @Override
              public Feed<String> copy() {
                return this;
              }

              @Override
              public void stop() {
                library.trail.add("feed stopped");
              }
            });
    show("marked listener", feed.follow().first());
    show("own emitter", feed.replay(2).toList());
    say("cancel", feed.next().start().cancel(true));
    say("a result is wrapped", feed.copy() instanceof FeedThunks<?>);
  }

  private void events() {
    Source<Integer> three =
        emitter -> {
          emitter.onClose(() -> library.trail.add("closed"));
          List.of(1, 2, 3).forEach(emitter::emit);
          emitter.end();
        };
    show("create", Events.create("three", three).toList());
    show("forEach", Events.create(three).forEach(item -> library.trail.add("got " + item)).map(v -> sorted()));
    show("onDiscard", Events.create(three).onDiscard(item -> library.trail.add("lost " + item)).first().map(v -> sorted()));
    show("buffer", Events.create(three).buffer(8, Overflow.FAIL).toList());
    show("publisher", Events.from(Events.create(three).toPublisher()).toList());
  }

  /** The order in which the consumer and the close actions run is open. */
  private List<String> sorted() {
    List<String> trail = library.trail.stream().sorted().toList();
    library.trail.clear();
    return trail;
  }

  private void runtime() {
    int[] attempts = {0};
    Thunk<Integer> flaky =
        Thunk.create(
            "flaky",
            Operation.cancellableOnceStarted(
                callback -> {
                  if (++attempts[0] < 3) {
                    throw new IllegalStateException("not yet");
                  }
                  callback.succeed(attempts[0]);
                }));
    Retry retry =
        Retry.attempts(3)
            .backoff(Duration.ofMillis(1), Duration.ofMillis(2))
            .jitter(0.5)
            .when(error -> error instanceof IllegalStateException);
    show("retry", flaky.retry(retry));
    show("uncancellable", co(() -> await(fork(broker.status("a").uncancellable())) + 1));
    show("any", Thunks.any(List.of(broker.status(""), broker.status("a"))));
  }

  private void show(String what, Thunk<?> thunk) {
    try {
      say(what, thunk.await());
    } catch (Exception e) {
      say(what, e);
    }
  }

  private void say(String what, Object outcome) {
    lines.append(what).append(": ").append(outcome).append(' ').append(library.trail).append('\n');
    library.trail.clear();
  }
}
