package dev.thunkify;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Thunks.sleep;
import static dev.thunkify.Thunks.zip;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.testing.Expired;
import dev.thunkify.testing.Scripted;
import dev.thunkify.testing.Watched;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZipTest {
  private final Scripted<String> name = new Scripted<>();
  private final Scripted<Integer> count = new Scripted<>();
  private final List<Object> discarded = new ArrayList<>();
  private final Thunk<String> named = name.thunk().onDiscard(discarded::add);
  private final Thunk<Integer> counted = count.thunk().onDiscard(discarded::add);

  @Test
  void theMembersRunAtOnceAndKeepTheirPlaces() throws Exception {
    Watched<String> run = Watched.run(zip(named, counted, String::repeat));
    count.started().succeed(2);
    name.started().succeed("a");
    assertThat(run.value()).isEqualTo("aa");
    assertThat(discarded).isEmpty();
  }

  @Test
  void itTakesThreeOrFourAndNulls() throws Exception {
    Thunk<String> a = Thunk.value("a");
    Thunk<Integer> b = Thunk.value(1);
    Thunk<Void> c = Thunk.value(null);
    assertThat(zip(a, b, c, (x, y, z) -> x + y + z).await()).isEqualTo("a1null");
    assertThat(zip(a, b, c, Thunk.value('!'), (x, y, z, w) -> x + y + z + w).await())
        .isEqualTo("a1null!");
  }

  @Test
  void theFirstFailureCancelsTheRestAndDiscardsTheirValues() throws Exception {
    Scripted<Void> pending = new Scripted<>();
    Watched<String> run = Watched.run(zip(pending.thunk(), named, counted, (x, y, z) -> y));
    IOException failure = new IOException();
    name.started().succeed("a");
    count.started().fail(failure);
    assertThat(run.error()).isSameInstanceAs(failure);
    assertThat(pending.cancels()).isEqualTo(1);
    assertThat(discarded).containsExactly("a");
  }

  @Test
  void whatTheFunctionThrowsIsTheOutcome() {
    Thunks.Combine2<Integer, Integer, String> throwing =
        (a, b) -> {
          throw new IOException();
        };
    assertThrows(IOException.class, zip(Thunk.value(1), Thunk.value(2), throwing)::await);
  }

  @Test
  void theFunctionOwnsItsArgumentsExceptOneThatItReturns() throws Exception {
    for (Thunks.Combine2<String, Integer, String> function :
        List.<Thunks.Combine2<String, Integer, String>>of((a, b) -> a, (a, b) -> a + b)) {
      Thunk<String> zipped = zip(named, counted, function);
      Watched<?> run = Watched.run(Thunks.all(List.of(zipped, new Scripted<>().thunk())));
      name.started().succeed("a");
      count.started().succeed(1);
      run.cancel();
    }
    assertThat(discarded).containsExactly("a");
  }

  @Test
  void itHasAName() throws Exception {
    assertThat(zip(Thunk.value(1), sleep(ofSeconds(1)), (a, b) -> a).toString())
        .isEqualTo("zip(value, sleep(1s))");
    assertThat(Expired.around(get -> zip(get, Thunk.value(1), (a, b) -> a)))
        .hasMessageThat()
        .endsWith("waiting for Store.get");
  }
}
