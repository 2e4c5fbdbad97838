package dev.thunkify.wiring;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.test.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** Wrapping a result changes nothing about its run, and loses no resource. */
class DeepTest {
  private record Box(Object content) {}

  private record Layer(Object thunkifyDelegate) implements Forwarder {}

  private final List<Object> trail = new CopyOnWriteArrayList<>();
  private final IOException failure = new IOException();

  private Thunk<Box> boxed(Thunk<Object> source) {
    return Deep.wrapResult(source, Box.class, Box::new).onDiscard(trail::add);
  }

  @Test
  void aReceivedResultIsNotDiscarded() throws Exception {
    assertThat(boxed(Thunk.value("a")).await()).isEqualTo(new Box("a"));
    assertThat(trail).isEmpty();
  }

  @Test
  void aFailurePassesAsItIs() {
    assertThat(assertThrows(IOException.class, boxed(Thunk.error(failure))::await))
        .isSameInstanceAs(failure);
  }

  @Test
  void aResultThatCameInTimeForAFailedAllIsDiscardedOnce() {
    Thunk<Box> first = boxed(Thunk.create(callback -> callback.succeed("a")));
    Thunk<Box> second = Thunk.create(callback -> callback.fail(failure));

    assertThrows(IOException.class, Thunks.all(List.of(first, second))::await);

    assertThat(trail).containsExactly(new Box("a"));
  }

  @Test
  void aTimeoutWaitsForACoroutineThatImplementsTheOperation() throws Exception {
    Thunk<Object> body =
        co(
            () -> {
              try {
                return Thunks.sleep(Duration.ofHours(1)).await();
              } finally {
                Thunks.sleep(Duration.ofSeconds(1)).uncancellable().await();
                trail.add("cleaned up");
              }
            });
    Thunk<Object> call =
        boxed(Thunk.create(body::run))
            .timeout(Duration.ofSeconds(1))
            .<Object>map(box -> box)
            .recover(error -> trail.add(error.getClass()));

    new VirtualTime().await(call);

    assertThat(trail).containsExactly("cleaned up", TimeoutException.class).inOrder();
  }

  @Test
  void usingReleasesALateResultInPlaceOfTheFormsOwnAction() {
    List<Callback<Object>> pending = new CopyOnWriteArrayList<>();
    Thunk<Box> acquire = boxed(Thunk.create(pending::add)).timeout(Duration.ofSeconds(1));
    VirtualTime time = new VirtualTime();

    assertThrows(
        TimeoutException.class,
        () ->
            time.await(
                Thunks.using(
                    acquire,
                    Thunk::value,
                    box -> Thunk.value(trail.add("released " + box.content())))));
    pending.get(0).succeed("late");

    assertThat(trail).containsExactly("released late");
  }

  @Test
  void thereAreNeverTwoLayers() {
    Box box = new Box("a");

    assertThat(Deep.<Object, Box>wrap(box, Box.class, Box::new)).isSameInstanceAs(box);
    assertThat(Deep.<Object, Box>wrap(new Layer(new Layer("a")), Box.class, Box::new))
        .isEqualTo(box);
  }

  @Test
  void anArrayWithoutWrappersIsPassedAsItIs() {
    Object[] plain = {"a", null};

    assertThat(Deep.unwrapEach(plain, Object.class)).isSameInstanceAs(plain);
    assertThat(Deep.unwrapEach(null, Object.class)).isNull();
  }
}
