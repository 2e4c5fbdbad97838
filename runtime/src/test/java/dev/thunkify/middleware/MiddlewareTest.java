package dev.thunkify.middleware;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.test.VirtualTime;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MiddlewareTest {
  private final List<String> trail = new ArrayList<>();

  private static Middleware<List<String>> layer(String down, String up) {
    return (log, next) -> {
      log.add(await(Thunk.value(down)));
      next.proceed();
      log.add(up);
    };
  }

  @Test
  void layersRunDownstreamAndBackUpThroughNestedCompositions() throws Exception {
    Middleware<List<String>> inner = Middleware.compose(List.of(layer("A", "B"), layer("C", "D")));
    Thunk<Void> run =
        Middleware.compose(List.of(inner, Middleware.compose(List.of()), layer("E", "F")))
            .run(trail);
    assertThat(trail).isEmpty();
    run.await();
    assertThat(trail).containsExactly("A", "C", "E", "F", "D", "B").inOrder();
  }

  @Test
  void aLayerThatDoesNotProceedEndsTheCascade() throws Exception {
    Middleware<List<String>> last = (log, next) -> log.add("stop");
    Middleware.compose(List.of(layer("A", "B"), last, layer("C", "D"))).run(trail).await();
    assertThat(trail).containsExactly("A", "stop", "B").inOrder();
  }

  @Test
  void aDownstreamFailureIsThrownFromProceed() throws Exception {
    IOException failure = new IOException("disk");
    Middleware<List<String>> failing = (log, next) -> await(Thunk.error(failure));
    Middleware<List<String>> catching =
        (log, next) -> log.add(assertThrows(IOException.class, next::proceed).getMessage());
    Middleware.compose(List.of(catching, layer("A", "B"), failing)).run(trail).await();
    assertThat(trail).containsExactly("A", "disk").inOrder();
    assertThat(Watched.run(failing.run(trail)).error()).isSameInstanceAs(failure);
  }

  @Test
  void aLayerCanLimitTheTimeOfEverythingDownstream() {
    Middleware<Object> limiting =
        (log, next) -> await(co(next::proceed).timeout(Duration.ofSeconds(1)));
    Middleware<Object> endless = (log, next) -> await(Thunk.create(callback -> {}));
    Thunk<Void> run = Middleware.compose(List.of(limiting, endless)).run(trail);
    assertThrows(TimeoutException.class, () -> new VirtualTime().await(run));
  }

  @Test
  void proceedingTwiceIsRefused() {
    Middleware<List<String>> twice =
        (log, next) -> {
          next.proceed();
          next.proceed();
        };
    Thunk<Void> run =
        Middleware.compose(List.of(layer("A", "B"), twice, layer("C", "D"))).run(trail);
    assertThat(assertThrows(IllegalStateException.class, run::await))
        .hasMessageThat()
        .contains("layers[1] called proceed() twice");
    assertThat(trail).containsExactly("A", "C", "D").inOrder();
    assertThrows(IllegalStateException.class, twice.run(trail)::await);
  }

  @Test
  void proceedingAfterTheLayerHasReturnedIsRefused() throws Exception {
    AtomicReference<Next> kept = new AtomicReference<>();
    Middleware<Object> keeping = (log, next) -> kept.set(next);
    Middleware.compose(List.of(keeping, layer("A", "B"))).run(trail).await();
    assertThat(assertThrows(IllegalStateException.class, kept.get()::proceed))
        .hasMessageThat()
        .contains("after it had returned");
    assertThat(trail).isEmpty();
  }

  @Test
  void theListIsCopiedAndChecked() throws Exception {
    List<Middleware<List<String>>> layers = new ArrayList<>(List.of(layer("A", "B")));
    Middleware<List<String>> composed = Middleware.compose(layers);
    layers.set(0, null);
    composed.run(trail).await();
    assertThat(trail).containsExactly("A", "B").inOrder();
    assertThat(assertThrows(NullPointerException.class, () -> Middleware.compose(layers)))
        .hasMessageThat()
        .isEqualTo("layers[0]");
  }

  @Test
  void oneCompositionServesManyThreadsAtOnce() throws Exception {
    CountDownLatch allInside = new CountDownLatch(50);
    Middleware<Object> meeting =
        (log, next) -> {
          allInside.countDown();
          allInside.await();
          next.proceed();
        };
    Middleware<List<String>> app =
        Middleware.compose(List.of(layer("A", "B"), meeting, layer("C", "D")));
    List<List<String>> logs = Stream.<List<String>>generate(ArrayList::new).limit(50).toList();
    await(logs.stream().map(app::run).toList());
    assertThat(Set.copyOf(logs)).containsExactly(List.of("A", "C", "D", "B"));
  }
}
