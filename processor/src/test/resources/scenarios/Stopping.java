package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Events;
import good.cancellation.Stops;
import good.cancellation.Stops_NamedThunks;
import good.cancellation.Stops_OnHandleThunks;
import good.cancellation.Stops_OverloadedThunks;
import good.cancellation.Stops_PendingThunks;
import good.cancellation.Stops_TwinsThunks;
import good.cancellation.Stops_WaitingThunks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

public final class Stopping {
  private final Recorder api = new Recorder();
  private final Stops_TwinsThunks twins = Stops_TwinsThunks.wrap(api.as(Stops.Twins.class));
  private final Stops_NamedThunks named = Stops_NamedThunks.wrap(api.as(Stops.Named.class));
  private final List<String> trail = new ArrayList<>();

  /** Subscribes and leaves. Gives the listener, which is the last argument. */
  private Object leave(Events<String> events) throws Exception {
    try (var cursor = events.open()) {
      Object listener = api.arguments[api.arguments.length - 1];
      api.returned = false;
      assertThat(cursor).isNotNull();
      return listener;
    }
  }

  private void assertCalled(String method, Object... arguments) {
    assertThat(api.method).isEqualTo(method);
    assertThat(Arrays.asList(api.arguments)).containsExactly(arguments).inOrder();
  }

  public void twinTakesWhatTheCallReturned() throws Exception {
    UUID id = UUID.randomUUID();
    api.returned = id;
    leave(twins.addTopicListener());
    assertCalled("removeTopicListener", id);
  }

  public void twinWinsOverTheHandlesOwnMethod() throws Exception {
    Stops.Subscription handle = () -> trail.add("own");
    api.returned = handle;
    leave(twins.subscribe("a"));
    assertCalled("unsubscribe", handle);
    assertThat(trail).isEmpty();
  }

  public void registrationIsRemoved() throws Exception {
    api.returned = (Stops.Twins.Registration) () -> trail.add("removed");
    leave(twins.listen());
    assertThat(trail).containsExactly("removed");
  }

  public void twinMayHaveAnotherVerbASupertypeOrAShorterName() throws Exception {
    assertCalled("unbind", "a", leave(twins.bind("a")));
    assertCalled("removeHandler", leave(twins.addHandler()));
    assertCalled("removeListener", leave(twins.addValueListener()));
  }

  public void twinThatCouldTakeEitherOfTwoValuesIsNotCalled() throws Exception {
    api.returned = "id";
    leave(twins.watch("path"));
    assertThat(api.method).isEqualTo("watch");
  }

  public void eachFormCallsTheOverloadOfCancelThatTakesMost() throws Exception {
    assertCalled("off", "a", leave(named.hear("a")));

    api.returned = 7L;
    named.after(1).start().cancel(true);
    assertCalled("off", 7L);

    UUID request = UUID.randomUUID();
    named.get(request).start().cancel(true);
    assertCalled("off", request);
  }

  public void namedOverloadIsCalledBesideTheHandle() throws Exception {
    api.returned = (Stops.Subscription) () -> trail.add("own");
    Object listener = leave(Stops_OverloadedThunks.wrap(api.as(Stops.Overloaded.class)).hear("a"));
    assertCalled("drop", listener);
    assertThat(trail).containsExactly("own");
  }

  public void namedMethodOfTheHandleReplacesItsCancel() {
    api.returned =
        new Stops.OnHandle.Ticket() {
          @Override
          public void cancel() {
            trail.add("cancel");
          }

          @Override
          public void abort(String key) {
            trail.add("abort " + key);
          }
        };
    Stops_OnHandleThunks.wrap(api.as(Stops.OnHandle.class)).get("a").start().cancel(true);
    assertThat(trail).containsExactly("abort a");
  }

  public void namedMethodTakesTheCallbackAndGetsNoForm() {
    CompletableFuture<String> future = Stops_WaitingThunks.wrap(api.as(Stops.Waiting.class)).next().start();
    Object callback = api.argument(0);
    future.cancel(true);
    assertCalled("forget", callback);
    assertThrows(NoSuchMethodException.class, () -> Stops_WaitingThunks.class.getMethod("forget"));
  }

  /** A future that calls its listener only if it has not stopped. */
  private static final class Promise implements Stops.Pending<String> {
    final CompletableFuture<String> outcome = new CompletableFuture<>();
    boolean hasStopped;

    @Override
    public String get() throws Exception {
      return outcome.get();
    }

    @Override
    public boolean isDone() {
      return outcome.isDone();
    }

    @Override
    public boolean cancel(boolean interrupt) {
      return outcome.cancel(interrupt);
    }

    @Override
    public Promise addListener(Consumer<? super Stops.Pending<String>> listener) {
      if (!hasStopped) {
        outcome.whenComplete((value, error) -> listener.accept(this));
      }
      return this;
    }

    CompletableFuture<String> listen() {
      return Stops_PendingThunks.wrap(this).addListener().start();
    }
  }

  public void futureWithAListenerGivesItsOutcome() {
    Promise succeeding = new Promise();
    CompletableFuture<String> value = succeeding.listen();
    assertThat(value.isDone()).isFalse();
    succeeding.outcome.complete("a");
    assertThat(value.getNow(null)).isEqualTo("a");

    Promise failing = new Promise();
    IOException error = new IOException();
    CompletableFuture<String> failure = failing.listen();
    failing.outcome.completeExceptionally(error);
    assertThat(assertThrows(CompletionException.class, () -> failure.getNow(null)).getCause()).isSameInstanceAs(error);

    Promise cancelled = new Promise();
    cancelled.listen().cancel(true);
    assertThat(cancelled.outcome.isCancelled()).isTrue();
  }

  public void futureThatIsDoneNeedsNoCallOfItsListener() {
    Promise promise = new Promise();
    promise.hasStopped = true;
    promise.outcome.complete("a");
    assertThat(promise.listen().getNow(null)).isEqualTo("a");
  }

  public void futureThatIsDoneReportsItsValueOnce() {
    Promise promise = new Promise();
    promise.outcome.complete("a");
    assertThat(Stops_PendingThunks.wrap(promise).addListener().onDiscard(trail::add).join()).isEqualTo("a");
    assertThat(trail).isEmpty();
  }
}
