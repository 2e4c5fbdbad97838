package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import good.reach.*;
import good.vetting.*;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

public final class Outcomes {
  private final Recorder api = new Recorder();
  private final RightThunks right = RightThunks.wrap(api.as(Right.class));
  private final DoubtfulThunks doubtful = DoubtfulThunks.wrap(api.as(Doubtful.class));
  private final IOException boom = new IOException("boom");

  private static Throwable failure(CompletableFuture<?> future) {
    return assertThrows(CompletionException.class, () -> future.getNow(null)).getCause();
  }

  public void thunkKnowsItsMethod() {
    assertThat(right.chained().toString()).contains("Right.chained");
  }

  public void withheldFormLeavesItsCallbackForm() {
    Consumer<String> row = text -> {};
    WrongThunks.wrap(api.as(Wrong.class)).query("q", row, error -> {});
    assertThat(api.<Object>argument(1)).isSameInstanceAs(row);
  }

  public void methodThatHearsBothOutcomesDoesNotHideTheFailure() {
    CompletableFuture<String> future = doubtful.invoke().start();
    api.<Doubtful.Envelope>argument(0).operationComplete("envelope");
    api.<Doubtful.Envelope>argument(0).operationFail(boom);
    assertThat(failure(future)).isSameInstanceAs(boom);
  }

  public void methodThatHearsBothOutcomesGivesTheResultInEitherOrder() {
    CompletableFuture<String> before = doubtful.invoke().start();
    api.<Doubtful.Envelope>argument(0).operationComplete("first");
    api.<Doubtful.Envelope>argument(0).operationSucceed(200);
    assertThat(before.getNow(null)).isEqualTo("first");
    CompletableFuture<String> after = doubtful.invoke().start();
    api.<Doubtful.Envelope>argument(0).operationSucceed(200);
    api.<Doubtful.Envelope>argument(0).operationComplete("second");
    assertThat(after.getNow(null)).isEqualTo("second");
  }

  public void defaultMethodsForFailureAndCancellationAreHeard() {
    CompletableFuture<String> failed = right.stoppable().start();
    api.<Right.Stoppable>argument(0).onError(boom);
    assertThat(failure(failed)).isSameInstanceAs(boom);
    List<Throwable> errors = new ArrayList<>();
    right.stoppable().run((error, value) -> errors.add(error));
    api.<Right.Stoppable>argument(0).onCancelled();
    assertThat(errors.get(0)).isInstanceOf(CancellationException.class);
  }

  public void failureOfAReturnedStageEndsTheRun() {
    CompletableFuture<String> source = new CompletableFuture<>();
    api.returned = source.thenApply(String::trim);
    CompletableFuture<String> future = right.staged().start();
    source.completeExceptionally(boom);
    assertThat(failure(future)).isSameInstanceAs(boom);
  }

  public void successOfAReturnedFutureLeavesTheResultToTheCallback() {
    api.returned = CompletableFuture.completedFuture("returned");
    CompletableFuture<String> staged = right.staged().start();
    api.<Callback<String>>argument(0).succeed("one");
    CompletableFuture<String> submitted = right.submitted().start();
    api.<Callback<String>>argument(0).succeed("other");
    assertThat(List.of(staged.join(), submitted.join())).containsExactly("one", "other");
  }

  public void futureThatHasFailedOnReturnEndsTheRun() {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              throw boom;
            });
    task.run();
    api.returned = task;
    assertThat(failure(right.submitted().start())).isSameInstanceAs(boom);
  }

  public void callbackThatIsHeldWeaklySurvivesTheWait() {
    CompletableFuture<String> future = right.stoppable().start();
    WeakReference<Right.Stoppable> held = new WeakReference<>(api.argument(0));
    WeakReference<Object> canary = new WeakReference<>(new Object());
    api.arguments = null;
    while (canary.get() != null) {
      System.gc();
    }
    held.get().done("kept", null);
    assertThat(future.getNow(null)).isEqualTo("kept");
  }

  public void adaptersCancelActionWaitsForTheCall() {
    List<String> trail = new ArrayList<>();
    List<Callback<String>> gates = new ArrayList<>();
    List<CompletableFuture<Boolean>> runs = new ArrayList<>();
    Object delegate =
        Proxy.newProxyInstance(
            Further.class.getClassLoader(),
            new Class<?>[] {Further.Arguments.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("send")) {
                runs.get(0).cancel(true);
              }
              trail.add(method.getName() + " returns");
              return null;
            });
    ArgumentsView view = ArgumentsView.wrap((Further.Arguments) delegate);
    runs.add(dev.thunkify.Thunk.<String>create(gates::add).flatMap(go -> view.send()).start());
    gates.get(0).succeed("go");
    assertThat(trail).containsExactly("send returns", "abort returns").inOrder();
  }
}
