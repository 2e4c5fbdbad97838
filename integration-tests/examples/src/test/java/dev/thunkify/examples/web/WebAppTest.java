package dev.thunkify.examples.web;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.Co.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import dev.thunkify.Thunk;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAppTest {
  private static final String MARKUP = "<b>\"é\\\r\nX-Extra: 1";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<String> log = new CopyOnWriteArrayList<>();
  private App.Server server;

  @BeforeEach
  void start() throws IOException {
    server = Main.app(log::add).listen(0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void saysHelloWorldOnLoopback() {
    HttpResponse<String> response = get("/");

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body()).isEqualTo("Hello World");
    assertThat(server.http().getAddress().getAddress().isLoopbackAddress()).isTrue();
  }

  @Test
  void layersRunDownstreamAndBackUp() {
    get("/");

    assertThat(log).containsExactly("A", "C", "E", "F", "D", "B").inOrder();
  }

  @Test
  void addsTheResponseTimeAfterAnAwait() {
    HttpResponse<String> response = get("/slow");

    assertThat(response.body()).isEqualTo("Worth the wait");
    assertThat(header(response, "X-Response-Time")).matches("\\d+ms");
  }

  @Test
  void aFailedAwaitIsA500WhoseCauseOnlyTheLogSees() {
    HttpResponse<String> response = get("/broken");

    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).isEqualTo("Internal Server Error");
    assertThat(log)
        .containsExactly("A", "C", "E", "/broken failed: java.io.IOException: the store is down")
        .inOrder();
  }

  @Test
  void noBodyMeans404() {
    HttpResponse<String> response = get("/nowhere");

    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.body()).isEqualTo("Not Found");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                | 200 | Hello World
          application/json                   | 200 | {"greeting":"Hello World"}
          text/plain;q=0.5, Application/JSON | 200 | {"greeting":"Hello World"}
          text/*, application/json; q=0.9    | 200 | Hello World
          */*, text/plain;q=0                | 200 | {"greeting":"Hello World"}
          image/png                          | 406 | ''
          text/plain;charset="UTF-8"         | 200 | Hello World
          text/plain;charset=iso-8859-1      | 406 | ''
          application/json;charset=utf-8     | 200 | {"greeting":"Hello World"}
          text/plain;format=flowed;q=0, */*  | 200 | Hello World
          image/png;note="a,text/plain,b"    | 406 | ''
          """)
  void acceptChoosesJsonOrText(String accept, int status, String body) {
    HttpResponse<String> response = get("/greeting", "Accept", accept);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).isEqualTo(body);
    assertThat(header(response, "Vary")).isEqualTo("Accept");
  }

  @Test
  void onlyAMatchingEtagGives304() {
    String tag = header(get("/"), "ETag");

    HttpResponse<String> cached = get("/", "If-None-Match", "\"other\", " + tag);

    assertThat(cached.statusCode()).isEqualTo(304);
    assertThat(cached.body()).isEmpty();
    assertThat(get("/ip", "If-None-Match", tag).statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET     | /        | TAG          | "other" | 200
          GET     | /        | "other", TAG | "other" | 200
          GET     | /        | *            | "other" | 200
          GET     | /        | "other"      | "other" | 412
          GET     | /        | W/TAG        | "other" | 412
          GET     | /        | "a,*,b"      | "other" | 412
          GET     | /        | "other"      | TAG     | 412
          HEAD    | /        | TAG          | W/TAG   | 304
          GET     | /        | *            | *       | 304
          GET     | /        | *            | "a,*,b" | 200
          POST    | /        | TAG          | "other" | 200
          POST    | /        | "other"      | "other" | 412
          POST    | /        | *            | TAG     | 412
          OPTIONS | /        | "other"      | "other" | 200
          GET     | /nowhere | "other"      | *       | 404
          """)
  void checksIfMatchStronglyAndThenIfNoneMatchWeakly(
      String method, String path, String match, String noneMatch, int status) throws Exception {
    String tag = header(get("/"), "ETag");
    HttpRequest request =
        HttpRequest.newBuilder(server.url().resolve(path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .header("If-Match", match.replace("TAG", tag))
            .header("If-None-Match", noneMatch.replace("TAG", tag))
            .build();

    assertThat(client.send(request, BodyHandlers.discarding()).statusCode()).isEqualTo(status);
  }

  @Test
  void believesForwardedForOnlyBehindATrustedProxy() throws IOException {
    String[] forwarded = {"X-Forwarded-For", "198.51.100.1, 203.0.113.7"};
    assertThat(get("/ip", forwarded).body()).isEqualTo("127.0.0.1");

    serve(Main.app(log::add).trustProxy(true));

    assertThat(get("/ip", forwarded).body()).isEqualTo("203.0.113.7");
    assertThat(get("/ip").body()).isEqualTo("127.0.0.1");
  }

  @Test
  void requestTextStaysTextThroughARedirect() {
    HttpResponse<String> redirect = get("/hi?name=" + URLEncoder.encode(MARKUP, UTF_8));
    HttpResponse<String> page = get(header(redirect, "Location"));

    assertThat(redirect.statusCode()).isEqualTo(302);
    assertThat(header(redirect, "X-Extra")).isNull();
    assertThat(page.body()).isEqualTo("Hello " + MARKUP);
    assertThat(header(page, "Content-Type")).isEqualTo("text/plain; charset=utf-8");
    assertThat(header(page, "X-Content-Type-Options")).isEqualTo("nosniff");
  }

  @Test
  void requestTextStaysTextInJson() {
    String path = "/greeting?name=" + URLEncoder.encode(MARKUP, UTF_8);

    String json = get(path, "Accept", "application/json").body();

    assertThat(JsonParser.parseString(json).getAsJsonObject().get("greeting").getAsString())
        .isEqualTo("Hello " + MARKUP);
  }

  // The server writes the low byte of each character, which for the second value is CR LF.
  @ParameterizedTest
  @ValueSource(strings = {"a\r\nX-Extra: 1", "a\u010D\u010AX-Extra: 1"})
  void refusesAHeaderValueThatWouldEndItsLine(String value) throws IOException {
    serve(
        new App()
            .use(Layers.serverErrors(log::add))
            .use((context, next) -> context.header("X-Name", value)));

    HttpResponse<String> response = get("/");

    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(header(response, "X-Extra")).isNull();
  }

  @Test
  void twoHundredRequestsAwaitAtOnce() throws Exception {
    BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    serve(
        new App()
            .use(
                (context, next) -> {
                  Thunk<String> slow =
                      Thunk.create(done -> waiting.add(() -> done.succeed(context.path())));
                  context.body(await(slow));
                }));
    List<String> paths = IntStream.range(0, 200).mapToObj(i -> "/" + i).toList();

    List<CompletableFuture<HttpResponse<String>>> calls = paths.stream().map(this::send).toList();
    List<Runnable> answers = new CopyOnWriteArrayList<>();
    while (answers.size() < paths.size()) {
      answers.add(waiting.take());
    }
    answers.forEach(Runnable::run);

    assertThat(calls.stream().map(call -> call.join().body()).toList()).isEqualTo(paths);
  }

  private void serve(App app) throws IOException {
    server.close();
    server = app.listen(0);
  }

  private HttpResponse<String> get(String path, String... headers) {
    return send(path, headers).join();
  }

  private CompletableFuture<HttpResponse<String>> send(String path, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(server.url().resolve(path));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return client.sendAsync(request.build(), BodyHandlers.ofString());
  }

  private static String header(HttpResponse<String> response, String name) {
    return response.headers().firstValue(name).orElse(null);
  }
}
