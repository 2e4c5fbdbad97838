package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import good.reach.*;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

public final class Reaching {
  private final Recorder api = new Recorder();
  private final IOException boom = new IOException("boom");

  private static Throwable failure(CompletableFuture<?> future) {
    return assertThrows(CompletionException.class, () -> future.getNow(null)).getCause();
  }

  public void adapterIsGivenAnArgument() {
    Further.Exchange exchange = new Further.Exchange();
    CompletableFuture<String> future =
        Further_ArgumentsThunks.wrap(api.as(Further.Arguments.class)).process(exchange).start();
    exchange.error = boom;
    api.<Further.Signal>argument(1).done(true);
    assertThat(failure(future)).isSameInstanceAs(boom);
  }

  public void argumentDecidesTheAdaptersVariable() {
    CompletableFuture<Integer> future =
        ArgumentsView.wrap(api.as(Further.Arguments.class)).open(new Further.Box<>(7)).start();
    api.<Further.Signal>argument(0).done(true);
    assertThat(future.getNow(null)).isEqualTo(7);
  }

  public void argumentsOfOneTypeAreGivenInOrder() {
    CompletableFuture<String> future =
        ArgumentsView.wrap(api.as(Further.Arguments.class)).join("a", "b").start();
    api.<Runnable>argument(1).run();
    assertThat(future.getNow(null)).isEqualTo("ab");
  }

  public void adapterIsGivenTheWrappedObject() {
    Further.Arguments delegate = api.as(Further.Arguments.class);
    ArgumentsView.wrap(delegate).send().start().cancel(true);
    assertThat(api.method).isEqualTo("abort");
    CompletableFuture<Boolean> future = Further_ArgumentsThunks.wrap(delegate).send().start();
    assertThat(api.method).isEqualTo("send");
    future.cancel(true);
    assertThat(api.method).isEqualTo("abort");
  }

  public void twoAdaptersShareTheCallback() {
    Further_PairedThunks paired = Further_PairedThunks.wrap(api.as(Further.Paired.class));
    CompletableFuture<Integer> found = paired.fetch("a").start();
    api.<Consumer<Integer>>argument(0).accept(200);
    assertThat(found.getNow(null)).isEqualTo(200);
    CompletableFuture<Integer> lost = paired.fetch("b").start();
    api.<Consumer<String>>argument(2).accept("gone");
    assertThat(failure(lost)).hasMessageThat().isEqualTo("gone");
  }

  public void cancelMethodIsPassedTrue() {
    CompletableFuture<?> future =
        PromiseView.wrap(api.as(Further.Promise.class)).addListener().start();
    api.returned = true;
    future.cancel(false);
    assertThat(api.method).isEqualTo("cancel");
    assertThat(api.arguments).asList().containsExactly(true);
  }

  public void namedOverloadIsTheOneThatIsCalled() {
    List<Integer> lengths = new ArrayList<>();
    Named.Twins<?> twins = api.as(Named.Twins.class);
    Named_TwinsThunks.wrap(twins).listen().start();
    lengths.add(api.arguments.length);
    OneTwin.wrap(twins).listen().start();
    lengths.add(api.arguments.length);
    assertThat(lengths).containsExactly(1, 2).inOrder();
  }

  public void completionMarksByType() {
    Named_ByTypeThunks marked = Named_ByTypeThunks.wrap(api.as(Named.ByType.class));
    CompletableFuture<Void> flushed = marked.flush().start();
    assertThat(flushed.isDone()).isFalse();
    api.<Runnable>argument(0).run();
    assertThat(flushed.isDone()).isTrue();
    CompletableFuture<String> read = marked.read().start();
    api.<Consumer<Throwable>>argument(1).accept(boom);
    assertThat(failure(read)).isSameInstanceAs(boom);
  }

  public void callbackReturnsTheUnit() {
    Yielding_AloneThunks alone = Yielding_AloneThunks.wrap(api.as(Yielding.Alone.class));
    CompletableFuture<String> future = alone.unit().start();
    assertThat(api.<BiFunction<String, Throwable, Object>>argument(0).apply("a", null))
        .isSameInstanceAs(Yielding.Unit.INSTANCE);
    assertThat(future.getNow(null)).isEqualTo("a");
    CompletableFuture<String> pair = alone.pair().start();
    assertThat(api.<Function<Throwable, Void>>argument(1).apply(boom)).isNull();
    assertThat(failure(pair)).isSameInstanceAs(boom);
  }

  public void echoOfTwoFunctionsIsDropped() {
    Yielding_AloneThunks alone = Yielding_AloneThunks.wrap(api.as(Yielding.Alone.class));
    CompletableFuture<String> text = alone.receive().start();
    api.<Yielding.Received>argument(0).handle(new Yielding.Session(), "hi");
    assertThat(text.getNow(null)).isEqualTo("hi");
    CompletableFuture<String> broken = alone.receive().start();
    api.<Yielding.Broken>argument(1).error(new Yielding.Session(), boom);
    assertThat(failure(broken)).isSameInstanceAs(boom);
  }

  public void shapeThatGivesWayTakesOverNoCall() {
    CompletableFuture<Integer> future =
        CrowdedView.wrap(api.as(Yielding.Crowded.class)).get("a").start();
    api.<java.util.function.BiConsumer<Integer, Throwable>>argument(1).accept(1, null);
    assertThat(future.getNow(null)).isEqualTo(1);
  }
}
