package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thunkify.Callback;
import dev.thunkify.Thunkify;
import org.junit.jupiter.api.Test;

/** Gradle runs this as a test of the getting-started project. */
class StoreTest {
  @Thunkify(name = "FakeThunks")
  interface Fake {
    void count(Callback<Integer> callback);
  }

  @Test
  void usesAWrapperOfTheMainSources() throws Exception {
    StoreThunks store = StoreThunks.wrap((key, callback) -> callback.succeed(key));

    assertEquals("a", store.get("a").await());
  }

  @Test
  void usesAWrapperOfTheTestSources() throws Exception {
    assertEquals(1, FakeThunks.wrap(callback -> callback.succeed(1)).count().await());
  }
}
