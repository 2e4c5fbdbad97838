package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.events.Cursor;
import dev.thunkify.events.Emitter;
import dev.thunkify.events.Events;
import good.events.Feeds;
import good.events.Feeds_ClockThunks;
import good.events.Feeds_LineThunks;
import good.events.Feeds_ModelThunks;
import good.events.Feeds_ShapesThunks;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

public final class Listening {
  private final Recorder api = new Recorder();
  private final Feeds_ShapesThunks feeds = Feeds_ShapesThunks.wrap(api.as(Feeds.Shapes.class));
  private final List<String> trail = new ArrayList<>();
  private final Feeds.Stop stop = () -> trail.add("cancel");
  private final IOException failure = new IOException();
  private final Flow.Subscription subscription =
      new Flow.Subscription() {
        @Override
        public void request(long count) {
          trail.add("request " + count);
        }

        @Override
        public void cancel() {
          trail.add("cancel");
        }
      };

  public void observerGivesItemsAndItsEndAndTheHandleIsCancelledOnce() {
    api.returned = stop;
    Events<String> events = feeds.watch("secret");
    assertThat(api.method).isNull();
    assertThat(events.toString()).isEqualTo("Feeds.Shapes.watch");
    try (Cursor<String> items = events.open()) {
      Feeds.Observer<String> observer = api.argument(1);
      observer.onNext("a");
      observer.onNext(null);
      observer.onCompleted();
      assertThat(items.stream().toList()).containsExactly("a", null).inOrder();
    }
    assertThat(trail).containsExactly("cancel");
  }

  public void nullFailureIsAFailureAndANullHandleIsNone() throws Exception {
    Cursor<String> items = feeds.watch("a").open();
    api.<Feeds.Observer<String>>argument(1).onNext("a");
    api.<Feeds.Observer<String>>argument(1).onError(null);
    assertThat(items.take()).isEqualTo("a");
    assertThrows(NullPointerException.class, items::take);
  }

  public void subscriptionIsAskedForItemsAndCancelled() {
    Cursor<String> items = feeds.follow(String.class).open();
    api.<Flow.Subscriber<String>>argument(1).onSubscribe(subscription);
    items.close();
    assertThat(trail).containsExactly("request 256", "cancel").inOrder();
  }

  public void subscriptionThatComesLateIsOnlyCancelledAndOneThatNeverComesIsNotMissed() {
    feeds.follow(String.class).open().close();
    api.<Flow.Subscriber<String>>argument(1).onSubscribe(subscription);
    assertThat(trail).containsExactly("cancel");
  }

  public void subscriptionThatHasEndedIsNotCancelled() {
    for (boolean fails : List.of(true, false)) {
      Cursor<String> items = feeds.follow(String.class).open();
      Flow.Subscriber<String> subscriber = api.argument(1);
      subscriber.onSubscribe(subscription);
      if (fails) {
        subscriber.onError(failure);
      } else {
        subscriber.onComplete();
      }
      items.close();
    }
    assertThat(trail).containsExactly("request 256", "request 256");
  }

  public void startMethodKeepsItsDefaultAndItsHandleIsNoPartOfTheItem() throws Exception {
    Recorder recorder = new Recorder();
    Feeds.Session session = recorder.as(Feeds.Session.class);
    try (Cursor<String> items = feeds.open().open()) {
      api.<Feeds.Watcher>argument(0).onOpen(session);
      assertThat(recorder.method).isEqualTo("resume");
      api.<Feeds.Watcher>argument(0).onText(session, "a");
      assertThat(items.take()).isEqualTo("a");
    }
    assertThat(recorder.method).isEqualTo("unregister");
  }

  public void returnedSubscriptionIsAskedForItems() {
    api.returned = subscription;
    feeds.pull().open().close();
    assertThat(trail).containsExactly("request 256", "cancel").inOrder();
  }

  public void echoesAreLeftOutOfTheRecordAndTheResponseIsNotClosed() throws Exception {
    api.returned = stop;
    var items = feeds.echo().open();
    Feeds.Echoing listener = api.argument(0);
    listener.onOpen(stop, () -> trail.add("response closed"));
    listener.onEvent(stop, "a", 1);
    listener.onClosed(stop);
    assertThat(items.stream().toList()).containsExactly(new Feeds_ShapesThunks.EchoingResult("a", 1));
    assertThat(trail).containsExactly("cancel");
  }

  public void endMethodWithAnErrorFailsOnlyIfThereIsOne() throws Exception {
    api.returned = (Closeable) () -> trail.add("close");
    Cursor<String> ended = feeds.ending().open();
    api.<Feeds.Ending>argument(0).onClose(null);
    assertThat(ended.ready().await()).isFalse();
    Cursor<String> failed = feeds.ending().open();
    api.<Feeds.Ending>argument(0).onClose(failure);
    assertThat(assertThrows(IOException.class, failed::take)).isSameInstanceAs(failure);
    Cursor<String> cancelled = feeds.ending().open();
    api.<Feeds.Ending>argument(0).onCancelled();
    assertThrows(CancellationException.class, cancelled::take);
    assertThat(trail).containsExactly("close", "close", "close");
  }

  public void overloadThatHearsTheMostIsUsed() {
    Cursor<Integer> items = feeds.each().open();
    api.<Consumer<Integer>>argument(0).accept(1);
    api.<Runnable>argument(2).run();
    assertThat(items.stream().toList()).containsExactly(1);
  }

  public void handleThatComesWithEachItemIsCancelledOnceEvenIfItIsLate() throws Exception {
    Cursor<String> items = feeds.tokens().open();
    BiConsumer<String, Feeds.Stop> listener = api.argument(0);
    listener.accept("a", null);
    assertThat(items.take()).isEqualTo("a");
    items.close();
    listener.accept("b", stop);
    listener.accept("c", stop);
    assertThat(trail).containsExactly("cancel");
  }

  public void dataThatCanBeCancelledIsPartOfTheItem() throws Exception {
    Recorder order = new Recorder();
    try (var items = feeds.orders().open()) {
      api.<BiConsumer<String, Feeds.Order>>argument(0).accept("a", order.as(Feeds.Order.class));
      assertThat(items.take()).isInstanceOf(Record.class);
    }
    assertThat(order.method).isNull();
  }

  public void errorBesideTheValueIsTheFailure() throws Exception {
    Cursor<String> items = feeds.snapshots().open();
    api.<BiConsumer<String, Exception>>argument(0).accept("a", null);
    api.<BiConsumer<String, Exception>>argument(0).accept(null, failure);
    assertThat(items.take()).isEqualTo("a");
    assertThat(assertThrows(IOException.class, items::take)).isSameInstanceAs(failure);
  }

  public void failureOfTheReturnedFutureEndsTheLoop() throws Exception {
    CompletableFuture<Void> connection = new CompletableFuture<>();
    api.returned = connection;
    Cursor<Void> ticks = feeds.connect(() -> {}).open();
    api.<Runnable>argument(1).run();
    connection.completeExceptionally(failure);
    assertThat(ticks.take()).isNull();
    assertThat(assertThrows(IOException.class, ticks::take)).isSameInstanceAs(failure);
  }

  public void emitterIsPassedOn() throws Exception {
    Cursor<Long> items = feeds.own(1).open();
    api.<Emitter<Long>>argument(1).emit(5L);
    assertThat(items.take()).isEqualTo(5L);
  }

  public void twinIsGivenTheSameListenerAndTheArgumentsThatItTakes() throws Exception {
    Feeds_ModelThunks model = Feeds_ModelThunks.wrap(api.as(Feeds.Model.class));
    Cursor<String> values = model.addListener("size").open();
    Feeds.ChangeListener listener = api.argument(1);
    listener.changed(null, "a");
    assertThat(values.take()).isEqualTo("a");
    values.close();
    assertThat(api.method).isEqualTo("removeListener");
    assertThat(api.<Object>argument(0)).isEqualTo("size");
    assertThat(api.<Object>argument(1)).isSameInstanceAs(listener);

    Executor direct = Runnable::run;
    values = model.addListener(direct).open();
    listener = api.argument(0);
    values.close();
    assertThat(api.method).isEqualTo("removeListener");
    assertThat(api.<Object>argument(0)).isSameInstanceAs(listener);

    api.returned = true;
    model.register(String.class).open().close();
    assertThat(api.method).isEqualTo("unregister");
  }

  public void adapterGetsItsFurtherArgumentAndTheNamedMethodUnsubscribes() {
    Cursor<String> texts = Feeds_LineThunks.wrap(api.as(Feeds.Line.class)).listenEvents("> ").open();
    Feeds.Talk talk = api.argument(1);
    talk.onText("a");
    talk.onBytes(null);
    assertThat(texts.stream().toList()).containsExactly("> a");
    assertThat(api.method).isEqualTo("hangUp");
  }

  public void staticMethodGetsAStaticForm() throws Exception {
    assertThat(Feeds_ClockThunks.ticks().toList().await()).containsExactly(1L);
  }

  public void listenerThatIsHeldWeaklyLastsAsLongAsItsCursor() {
    Cursor<String> items = feeds.watch("a").open();
    WeakReference<Object> listener = new WeakReference<>(api.argument(1));
    feeds.watch("b").open().close(); // The recorder forgets the first call.
    System.gc();
    assertThat(listener.get()).isNotNull();
    Reference.reachabilityFence(items);
  }
}
