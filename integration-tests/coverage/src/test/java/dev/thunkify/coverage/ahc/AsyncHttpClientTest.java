package dev.thunkify.coverage.ahc;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.coverage.Site;
import java.io.IOException;
import java.time.Duration;
import org.asynchttpclient.AsyncHttpClient;
import org.asynchttpclient.BoundRequestBuilder;
import org.asynchttpclient.Dsl;
import org.asynchttpclient.Response;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncHttpClientTest {
  private final AsyncHttpClient client =
      Dsl.asyncHttpClient(
          Dsl.config()
              .setIoThreadsCount(1)
              .setShutdownQuietPeriod(Duration.ZERO)
              .setMaxRequestRetry(0)
              .setReadTimeout(Duration.ofHours(1))
              .setRequestTimeout(Duration.ofHours(1)));

  @AfterEach
  void stop() throws IOException {
    client.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheResponse(boolean byHandler) throws Exception {
    try (Site site = Site.answering(200, "hello")) {
      assertThat(get(site, byHandler).await().getResponseBody()).isEqualTo("hello");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failsWhenTheConnectionIsDropped(boolean byHandler) throws Exception {
    try (Site site = Site.dropping()) {
      assertThrows(IOException.class, get(site, byHandler)::await);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givingUpClosesTheConnection(boolean byHandler) throws Exception {
    try (Site site = Site.hanging()) {
      site.giveUpOn(get(site, byHandler));
    }
  }

  private Thunk<Response> get(Site site, boolean byHandler) {
    BoundRequestBuilder request = client.prepareGet(site.url());
    return byHandler
        ? BoundRequestBuilderThunks.wrap(request).execute()
        : ListenableFutureThunks.wrap(request.execute()).addListener(Runnable::run);
  }
}
