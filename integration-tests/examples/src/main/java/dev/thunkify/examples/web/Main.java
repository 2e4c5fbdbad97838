package dev.thunkify.examples.web;

import static dev.thunkify.Co.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thunkify.Thunks;
import dev.thunkify.examples.store.StoreThunks;
import dev.thunkify.middleware.Next;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/** Serves the example site until it is stopped. Properties: {@code port}, {@code trustProxy}. */
public final class Main {
  private static final String TEXT = "text/plain; charset=utf-8";

  /** JSON is always UTF-8, so a client that asks for that charset by name can be served. */
  private static final String JSON = "application/json; charset=utf-8";

  private static final StoreThunks BROKEN_STORE =
      (key, callback) -> callback.fail(new IOException("the store is down"));

  private Main() {}

  public static void main(String[] args) {
    String port = System.getProperty("port", "3000");
    App app = app(System.out::println).trustProxy(Boolean.getBoolean("trustProxy"));
    try {
      System.out.println("Listening on " + app.listen(Integer.parseInt(port)).url());
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(
          "Cannot listen on port " + port + " (" + e.getMessage() + "). Try -Dport=8080.");
      System.exit(1);
    }
  }

  static App app(Consumer<String> log) {
    App app = new App();
    app.use(Layers.responseTime());
    app.use(Layers.serverErrors(log));
    app.use(Layers.etag());
    app.use(Layers.trace("A", "B", log));
    app.use(Layers.trace("C", "D", log));
    app.use(Layers.trace("E", "F", log));
    app.use(Main::route);
    return app;
  }

  private static void route(Context context, Next next) throws Exception {
    String name = context.query("name").orElse("World");
    switch (context.path()) {
      case "/" -> context.body("Hello World");
      case "/greeting" -> greet(context, "Hello " + name);
      case "/hi" ->
          context.redirect(URI.create("/greeting?name=" + URLEncoder.encode(name, UTF_8)));
      case "/ip" -> context.body(context.ip());
      case "/broken" -> context.body(await(BROKEN_STORE.get("page")));
      case "/slow" -> {
        await(Thunks.sleep(Duration.ofMillis(200)));
        context.body("Worth the wait");
      }
      default -> next.proceed();
    }
  }

  private static void greet(Context context, String greeting) {
    switch (context.accepts(TEXT, JSON).orElse("")) {
      case TEXT -> context.body(greeting);
      case JSON -> context.json(Map.of("greeting", greeting));
      default -> context.status(406);
    }
  }
}
