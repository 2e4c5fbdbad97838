package scenarios;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Callback;
import good.events.TickerThunks;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class RepeatedCallback {
  private final List<Object> trail = new ArrayList<>();

  private TickerThunks ticker(Consumer<Callback<Integer>> script) {
    return new TickerThunks() {
      @Override
      public void subscribe(String symbol, Callback<Integer> prices) {
        script.accept(prices);
      }

      @Override
      public void unsubscribe(Callback<Integer> prices) {
        trail.add("unsubscribed");
      }

      @Override
      public Closeable watch(Consumer<String> listener) {
        throw new UnsupportedOperationException();
      }

      @Override
      public Closeable watch(Callback<String> callback) {
        throw new UnsupportedOperationException();
      }
    };
  }

  public void eachSuccessIsAnItemAndAFailureEndsTheEvents() {
    TickerThunks ticker =
        ticker(
            prices -> {
              prices.succeed(1);
              prices.done(null, 2);
              prices.fail(new IOException());
            });
    List<Integer> seen = new ArrayList<>();

    assertThrows(IOException.class, () -> ticker.subscribe("A").forEach(seen::add).await());

    assertThat(seen).containsExactly(1, 2).inOrder();
  }

  public void leavingRunsTheCancelActionAndTheTwin() {
    TickerThunks ticker =
        ticker(
            prices -> {
              prices.onCancel(() -> trail.add("cancelled"));
              prices.succeed(1);
            });

    ticker.subscribe("A").open().close();

    assertThat(trail).containsExactly("cancelled", "unsubscribed");
  }
}
