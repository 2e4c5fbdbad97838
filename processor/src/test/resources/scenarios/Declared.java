package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.CallbackException;
import good.declared.Channel;
import good.declared.ChannelThunks;
import good.declared.ChannelThunks.LookupResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

public final class Declared {
  private final Recorder api = new Recorder();
  private final Channel plain = api.as(Channel.class);
  private final ChannelThunks channel = ChannelThunks.wrap(plain);

  private static Throwable failureOf(CompletableFuture<?> future) {
    return assertThrows(CompletionException.class, () -> future.getNow(null)).getCause();
  }

  public void successLosesItsEchoAndOtherMethodsEndNothing() {
    CompletableFuture<Long> future = channel.publish("a").start();
    Channel.Ack ack = api.argument(1);
    ack.onQueued();
    assertThrows(UnsupportedOperationException.class, () -> ack.onRetry(1));
    assertThat(future.isDone()).isFalse();
    ack.onAck(plain, 7);
    assertThat(future.getNow(null)).isEqualTo(7L);
  }

  public void failureWithoutAThrowableHasItsValues() {
    CompletableFuture<Long> future = channel.publish("a").start();
    api.<Channel.Ack>argument(1).onRefused(plain, 507, "full");
    CallbackException failure = (CallbackException) failureOf(future);
    assertThat(failure).hasMessageThat().isEqualTo("Channel.publish failed: Ack.onRefused(507, full)");
    assertThat(failure.values()).containsExactly(507, "full").inOrder();
  }

  public void everyFailureMethodIsHeard() {
    CompletableFuture<Long> future = channel.publish("a").start();
    api.<Channel.Ack>argument(1).onTimeout();
    assertThat(failureOf(future)).hasMessageThat().endsWith("Ack.onTimeout()");
  }

  public void argumentThatIsHandedBackStaysOutOfTheMessage() {
    CompletableFuture<Long> future = channel.publish("my-password").start();
    api.<Channel.Ack>argument(1).onRefused(plain, 400, "cannot send my-password");
    CallbackException failure = (CallbackException) failureOf(future);
    assertThat(failure).hasMessageThat().doesNotContain("my-password");
    assertThat(failure.value(String.class)).isEqualTo("cannot send my-password");
  }

  public void throwableIsTheFailureUnlessItIsNull() {
    IOException error = new IOException();
    CompletableFuture<?> first = channel.download("a").start();
    api.<Channel.Transfer<String>>argument(1).onFailure(error, null);
    assertThat(failureOf(first)).isSameInstanceAs(error);

    byte[] body = {1, 2};
    CompletableFuture<?> second = channel.download("a").start();
    api.<Channel.Transfer<String>>argument(1).onFailure(null, body);
    assertThat(((CallbackException) failureOf(second)).values()).containsExactly((Object) body);
  }

  public void severalValuesMakeARecord() {
    var future = channel.download("a").start();
    api.<Channel.Transfer<String>>argument(1).onSuccess("text", 200);
    assertThat(future.getNow(null)).isEqualTo(new ChannelThunks.TransferResult<>("text", 200));
  }

  public void statusCodeDecidesAndContextIsDropped() {
    CompletableFuture<byte[]> found = channel.read("/a").start();
    assertThat(api.arguments[2]).isNull();
    api.<Channel.Data>argument(1).done(0, null, new byte[] {1});
    assertThat(found.getNow(null)).isEqualTo(new byte[] {1});

    CompletableFuture<byte[]> missing = channel.read("/a").start();
    api.<Channel.Data>argument(1).done(-101, null, null);
    assertThat(((CallbackException) failureOf(missing)).values()).containsExactly(-101, null);
  }

  public void shapeOnTheCallbackTypeIsErrorFirst() {
    CompletableFuture<String> answered = channel.ask().start();
    api.<Channel.NodeStyle>argument(0).call(null, "yes");
    assertThat(answered.getNow(null)).isEqualTo("yes");

    Channel.Problem problem = new Channel.Problem(1, "no");
    CompletableFuture<String> refused = channel.ask().start();
    api.<Channel.NodeStyle>argument(0).call(problem, null);
    assertThat(((CallbackException) failureOf(refused)).value(Channel.Problem.class)).isEqualTo(problem);
  }

  private record Held(String value, Throwable error, IOException thrown) implements Channel.Result<String> {
    @Override
    public Throwable cause() throws IOException {
      if (thrown != null) {
        throw thrown;
      }
      return error;
    }
  }

  private CompletableFuture<Channel.Result<String>> resolvedAs(Held result) {
    CompletableFuture<Channel.Result<String>> future = channel.resolve("a").start();
    api.<Channel.Handler<Channel.Result<String>>>argument(1).handle(result);
    return future;
  }

  public void failureInsideTheResultIsTheFailure() {
    IOException error = new IOException();
    assertThat(resolvedAs(new Held("a", null, null)).getNow(null).value()).isEqualTo("a");
    assertThat(failureOf(resolvedAs(new Held(null, error, null)))).isSameInstanceAs(error);
    assertThat(failureOf(resolvedAs(new Held(null, null, error)))).isSameInstanceAs(error);
    assertThat(resolvedAs(null).getNow(new Held("", null, null))).isNull();
  }

  public void emptyOptionalInsideTheResultIsNoFailure() {
    CompletableFuture<Channel.Verdict> passed = channel.check().start();
    api.<Channel.Checked>argument(0).checked(new Channel.Verdict("a", Optional.empty()));
    assertThat(passed.getNow(null).name()).isEqualTo("a");

    Channel.Problem problem = new Channel.Problem(1, "no");
    CompletableFuture<Channel.Verdict> failed = channel.check().start();
    api.<Channel.Checked>argument(0).checked(new Channel.Verdict("a", Optional.of(problem)));
    assertThat(((CallbackException) failureOf(failed)).values().get(0)).isEqualTo(problem);
  }

  public void severalSuccessMethodsMakeASealedResult() {
    CompletableFuture<LookupResult<String>> found = channel.lookUp(String.class).start();
    api.<Channel.Lookup<String>>argument(1).onFound("a");
    assertThat(found.getNow(null)).isEqualTo(new LookupResult.Found<>("a"));

    CompletableFuture<LookupResult<String>> missing = channel.lookUp(String.class).start();
    api.<Channel.Lookup<String>>argument(1).onMissing();
    assertThat(missing.getNow(null)).isEqualTo(new LookupResult.Missing<>());
    assertThat(LookupResult.class.getPermittedSubclasses()).hasLength(2);
  }

  public void subtypeServesAMarkerInterface() {
    CompletableFuture<String> future = channel.join("a").start();
    api.<Channel.Joined>argument(1).onJoined("b");
    assertThat(future.getNow(null)).isEqualTo("b");
  }

  public void baseClassAnswersForAMethodThatReturnsAValue() {
    CompletableFuture<String> future = channel.fetch().start();
    assertThat(api.<Channel.Body<Boolean>>argument(0).onBody("a")).isTrue();
    assertThat(future.getNow(null)).isEqualTo("a");
  }

  public void handleAtTheStartIsClosedOnCancellation() {
    List<String> trail = new ArrayList<>();
    CompletableFuture<String> future = channel.first().start();
    api.<Channel.Single>argument(0).onStart(() -> trail.add("closed"));
    assertThat(trail).isEmpty();
    future.cancel(true);
    assertThat(trail).containsExactly("closed");
  }

  public void ownVariablesOfAMethodBecomeWildcards() {
    var future = channel.open().start();
    api.<Channel.Boxes>argument(0).onBox(List.of(1), 1);
    List<? extends Number> box = future.getNow(null).box();
    assertThat(box).containsExactly(1);
  }
}
