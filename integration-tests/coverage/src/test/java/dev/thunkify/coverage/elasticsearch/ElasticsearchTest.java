package dev.thunkify.coverage.elasticsearch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.thunkify.Thunk;
import dev.thunkify.coverage.Site;
import org.apache.http.HttpHost;
import org.apache.http.util.EntityUtils;
import org.elasticsearch.client.Request;
import org.elasticsearch.client.Response;
import org.elasticsearch.client.ResponseException;
import org.elasticsearch.client.RestClient;
import org.junit.jupiter.api.Test;

class ElasticsearchTest {
  @Test
  void givesTheResponse() throws Exception {
    try (Site site = Site.answering(200, "{}");
        RestClient client = clientOf(site)) {
      assertThat(EntityUtils.toString(get(client).await().getEntity())).isEqualTo("{}");
    }
  }

  @Test
  void failsAsTheClientDoes() throws Exception {
    try (Site site = Site.answering(400, "{}");
        RestClient client = clientOf(site)) {
      ResponseException failure = assertThrows(ResponseException.class, get(client)::await);

      assertThat(failure.getResponse().getStatusLine().getStatusCode()).isEqualTo(400);
    }
  }

  @Test
  void givingUpClosesTheConnection() throws Exception {
    try (Site site = Site.hanging();
        RestClient client = clientOf(site)) {
      site.giveUpOn(get(client));
    }
  }

  private static Thunk<Response> get(RestClient client) {
    return RestClientThunks.wrap(client).performRequestAsync(new Request("GET", "/"));
  }

  private static RestClient clientOf(Site site) {
    return RestClient.builder(new HttpHost("127.0.0.1", site.port()))
        .setRequestConfigCallback(config -> config.setSocketTimeout(0))
        .build();
  }
}
