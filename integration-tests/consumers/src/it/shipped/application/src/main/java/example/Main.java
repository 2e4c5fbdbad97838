package example;

import dev.thunkify.CallbackException;
import example.broker.BrokerThunks;
import example.broker.Brokers;
import example.broker.SessionThunks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeoutException;

final class Main {
  public static void main(String[] args) throws Exception {
    Runnable onLogout = () -> System.out.println("logged out");
    send(Brokers.inMemory(ForkJoinPool.commonPool(), onLogout));

    List<Runnable> lateAnswers = new ArrayList<>();
    try {
      Brokers.inMemory(lateAnswers::add, onLogout).connect("ada").timeout(Duration.ZERO).await();
    } catch (TimeoutException e) {
      System.out.println("timed out");
    }
    lateAnswers.forEach(Runnable::run);
  }

  private static void send(BrokerThunks broker) throws Exception {
    try (SessionThunks session = broker.connect("ada").timeout(Duration.ofSeconds(30)).await()) {
      long offset = session.topic("news").send("hello").await();
      System.out.println("stored at " + offset);
      session.topic("news").send("").await();
    } catch (CallbackException e) {
      System.out.println("refused: " + e.value(String.class));
    }
  }
}
