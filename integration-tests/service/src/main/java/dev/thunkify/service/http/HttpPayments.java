package dev.thunkify.service.http;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.thunkify.Thunk;
import dev.thunkify.service.Payments;
import dev.thunkify.service.grpc.RequestDeadline;
import io.grpc.Deadline;
import java.io.IOException;
import java.time.Duration;
import okhttp3.FormBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** The payment provider over HTTP. */
public final class HttpPayments implements Payments {
  private final OkHttpClient client;
  private final String url;

  public HttpPayments(OkHttpClient client, String url) {
    this.client = client;
    this.url = url;
  }

  /** All requests share this call, so it does not take the deadline of the one that starts it. */
  @Override
  public Thunk<String> logIn() {
    return send(new Request.Builder().url(url + "/token").build());
  }

  @Override
  public Thunk<Integer> fee() {
    return sendWithDeadline(new Request.Builder().url(url + "/fee").build()).map(Integer::valueOf);
  }

  @Override
  public Thunk<String> charge(String token, String key, int cents) {
    return sendWithDeadline(
        new Request.Builder()
            .url(url + "/charge")
            .header("Authorization", "Bearer " + token)
            .header("Idempotency-Key", key)
            .post(new FormBody.Builder().add("cents", Integer.toString(cents)).build())
            .build());
  }

  /** Tells the provider, at each attempt, how long the shop's own caller will still wait. */
  private Thunk<String> sendWithDeadline(Request request) {
    return Thunk.defer(
        () -> {
          Deadline deadline = RequestDeadline.get();
          if (deadline == null) {
            return send(request);
          }
          String left = Long.toString(deadline.timeRemaining(MILLISECONDS));
          return send(request.newBuilder().header("Timeout-Millis", left).build());
        });
  }

  private Thunk<String> send(Request request) {
    return Thunk.defer(() -> CallThunks.wrap(client.newCall(request)).enqueue())
        .onDiscard(Response::close)
        .map(HttpPayments::read);
  }

  private static String read(Response response) throws IOException {
    try (response) {
      String seconds = response.header("Retry-After");
      if (response.isSuccessful()) {
        return requireNonNull(response.body()).string();
      } else if (seconds != null && seconds.matches("\\d{1,9}")) {
        throw new BusyException(Duration.ofSeconds(Long.parseLong(seconds)));
      } else if (response.code() == 429 || response.code() >= 500) {
        throw new IOException("The payment provider answered " + response.code());
      }
      throw new IllegalStateException("The payment provider refused with " + response.code());
    }
  }
}
