package released.app;

import static dev.thunkify.Co.*;

import dev.thunkify.*;
import dev.thunkify.generator.*;
import dev.thunkify.middleware.*;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import released.library.*;

/** Uses every wrapper and the runtime, and gives a line for each outcome. */
public final class Main implements Callable<String> {
  private final StringBuilder lines = new StringBuilder();
  private final StoreThunks store = StoreThunks.wrap(Main::get);

  public Main() {}

  private static void get(String key, Callback<String> callback) throws IOException {
    if (key.isEmpty()) {
      throw new IOException("no key");
    }
    callback.succeed("value of " + key);
  }

  @Override
  public String call() throws Exception {
    interfaces();
    shapes(true);
    shapes(false);
    marks();
    views();
    adapters();
    cancellation();
    combinators();
    generators();
    return lines.toString();
  }

  private void interfaces() throws Exception {
    store.get("a", (error, value) -> say("callback form", value));
    show("thunk form", store.get("a"));
    show("thrown at the start", store.get(""));
    show("renamed", store.sizeThunk());
    show("varargs", store.join("x", "y"));
    store.watch((error, value) -> say("skipped", value));
    StoreThunks direct = Main::get;
    show("implemented directly", direct.get("b"));
    store.get("dropped, which built without a warning");
  }

  private void shapes(boolean ok) {
    ShapesThunks shapes = ShapesThunks.wrap(new Shapes() {});
    show("own", shapes.own(ok));
    show("value first", shapes.valueFirst(ok));
    show("error first", shapes.errorFirst(ok).map(Integer::toBinaryString));
    Thunk<ShapesThunks.PageResult<String>> page = shapes.page(ok, "text");
    show("record", page.map(result -> result.text() + result.hashCodeValue()));
    show("pair", shapes.pair(ok));
    show("cancellable", shapes.cancellable(ok));
    show("defaults", shapes.promise(ok));
    show("abstract class", shapes.base(ok));
    show("attachment", shapes.attached(ok));
    show("only an echo", shapes.open(ok).map(Objects::nonNull));
    show("two functions", shapes.load(ok, 3));
    show("two functions, no value", shapes.flush(ok));
    show("two functions, two values", shapes.split(ok));
    show("marked error", shapes.markedError(ok));
    show("returns a boolean", shapes.offer(ok));
    show("returns itself", shapes.chain(ok));
  }

  private void marks() {
    ShapesThunks shapes = new ShapesThunks() {};
    show("marked task", shapes.markedTask(() -> say("task", "ran")));
    show("marked value", shapes.markedValue());
    show("marked function", shapes.markedFunction());
    show("marked registration", shapes.onReady());
  }

  private void views() throws Exception {
    ClientThunks client = ClientThunks.wrap(new Client());
    show("echo", client.send("hello"));
    show("echo", client.send("bad"));
    say("unwrapped", client.unwrap().send("hello"));
    show("static", ClientThunks.resolve("host"));
    show("only", Pinger.wrap(new Client()).ping());
    show("nested record", Store_CellThunks.wrap(new Store.Cell<>(9)).read());
    Path file = Files.writeString(Files.createTempFile("released", ".txt"), "bytes");
    try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(file)) {
      show("a class of the JDK", Channel.wrap(channel).read(ByteBuffer.allocate(16), 0));
    } finally {
      Files.delete(file);
    }
  }

  private void adapters() {
    RegistryThunks registry = RegistryThunks.wrap(new Registry());
    show("adapter", registry.read("p"));
    show("adapter", registry.read(""));
    show("context after", registry.create("p"));
    show("context before, suffix", registry.createSized("path"));
    show("adapter for the rest", registry.first());
    show("adapter by name", registry.list());
  }

  private void cancellation() {
    Jobs jobs = new Jobs();
    Client client = new Client();
    JobsThunks wrapped = JobsThunks.wrap(jobs);
    wrapped.submit().start().cancel(true);
    wrapped.schedule().start().cancel(true);
    wrapped.poll().start().cancel(true);
    ClientThunks.wrap(client).send("slow").start().cancel(true);
    say("cancelled", List.of(jobs.future.isCancelled(), jobs.cancellations, client.aborted));
  }

  private void combinators() {
    Thunk<String> a = store.get("a");
    Thunk<String> bad = Thunk.error(new IOException("bad"));
    Thunk<String> never = Thunk.create(callback -> {});
    show("all", Thunks.all(List.of(a, a), 1));
    show("all by key", Thunks.all(Map.of("k", a)));
    show("race", Thunks.race(List.of(never, a)));
    show("any", Thunks.any(List.of(bad, a)));
    show("settle", Thunks.settle(List.of(a, bad)).map(all -> all.get(1).succeeded()));
    show("steps", bad.recover(Throwable::getMessage).flatMap(store::get).map(String::length));
    show("timeout", never.timeout(Duration.ofMillis(1)));
    show("stage", Thunk.from(CompletableFuture.completedFuture(1)).uncancellable());
    Iterator<Thunk<String>> attempts = List.of(bad, a).iterator();
    Thunk<String> once = Thunk.defer(attempts::next).retry(Retry.attempts(2)).memoize();
    show("retry and memoize", Thunks.all(List.of(once, once)));
    Thunk<String> lambda = callback -> callback.succeed("bare");
    show("lambda", lambda.onDiscard(value -> say("discarded", value)));
    show(
        "co",
        co(
            () -> {
              Thunk<String> forked = fork(store.get("f"));
              await(Thunks.sleep(Duration.ZERO));
              return await(forked) + await(List.of(a));
            }));
  }

  private void generators() throws Exception {
    try (Generator<String, Integer, Integer> asking = Generator.of(y -> 2 * y.yield("how many"))) {
      say("yielded", asking.next() instanceof Step.Yielded<String, Integer> y ? y.value() : null);
      say("returned", asking.next(4) instanceof Step.Returned<String, Integer> r ? r.value() : null);
    }
    say("stream", Generator.<Integer>stream(y -> y.yieldAll(List.of(1, 2))).toList());
    Middleware<List<String>> layer =
        (trail, next) -> {
          trail.add("in");
          next.proceed();
          trail.add("out");
        };
    List<String> trail = new ArrayList<>();
    show("middleware", Middleware.compose(List.of(layer, layer)).run(trail).map(done -> trail));
  }

  /** The wording of the runtime's own exceptions is no part of what is released. */
  private void show(String name, Thunk<?> thunk) {
    try {
      say(name, thunk.await());
    } catch (CancellationException | TimeoutException e) {
      say(name, e instanceof TimeoutException ? "timed out" : "cancelled");
    } catch (Exception e) {
      say(name, e);
    }
  }

  private void say(String name, Object outcome) {
    lines.append(name).append(": ").append(outcome).append('\n');
  }
}
