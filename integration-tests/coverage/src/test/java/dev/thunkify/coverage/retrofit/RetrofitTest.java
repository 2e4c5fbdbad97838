package dev.thunkify.coverage.retrofit;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.coverage.Site;
import java.io.IOException;
import java.net.Proxy;
import java.time.Duration;
import okhttp3.OkHttpClient;
import okhttp3.ResponseBody;
import org.junit.jupiter.api.Test;
import retrofit2.Call;
import retrofit2.Response;
import retrofit2.Retrofit;
import retrofit2.http.GET;

class RetrofitTest {
  interface Pages {
    @GET("page")
    Call<ResponseBody> page();
  }

  @Test
  void givesTheResponse() throws Exception {
    try (Site site = Site.answering(200, "hello")) {
      assertThat(page(site).await().body().string()).isEqualTo("hello");
    }
  }

  @Test
  void failsWhenTheConnectionIsDropped() throws Exception {
    try (Site site = Site.dropping()) {
      assertThrows(IOException.class, page(site)::await);
    }
  }

  @Test
  void givingUpClosesTheConnection() throws Exception {
    try (Site site = Site.hanging()) {
      site.giveUpOn(page(site));
    }
  }

  private static Thunk<Response<ResponseBody>> page(Site site) {
    OkHttpClient client =
        new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).readTimeout(Duration.ZERO).build();
    Retrofit retrofit = new Retrofit.Builder().baseUrl(site.url()).client(client).build();
    return CallThunks.wrap(retrofit.create(Pages.class).page()).enqueue();
  }
}
