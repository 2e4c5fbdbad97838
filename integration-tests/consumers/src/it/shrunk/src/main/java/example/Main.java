package example;

import static dev.thunkify.Co.await;
import static dev.thunkify.Co.co;

import dev.thunkify.generator.Generator;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** Uses each part of the runtime that a shrinker could break. */
final class Main {
  static final ThreadLocal<String> USER = new ThreadLocal<>();

  public static void main(String[] args) throws Exception {
    Sensor sensor = new Sensor();
    SensorThunks thunks = SensorThunks.wrap(sensor);

    USER.set("ada");
    System.out.println(
        co(() -> USER.get() + " " + await(List.of(thunks.name(), thunks.name()))).await());

    try {
      thunks.read().timeout(Duration.ofMillis(1)).await();
    } catch (TimeoutException e) {
      System.out.println("timed out");
    }

    Future<Integer> reading = thunks.read().start();
    System.gc();
    sensor.measure(7);
    System.out.println(reading.get());

    System.out.println(thunks.history().toList().await());

    Generator.<String>iterable(out -> out.yield("a")).forEach(System.out::println);
  }
}
