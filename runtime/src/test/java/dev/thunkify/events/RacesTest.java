package dev.thunkify.events;

import dev.thunkify.Callback;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/** Lincheck races emit, take, end and close under many schedules of their threads. */
class RacesTest {
  private static final int SCHEDULES = Integer.getInteger("schedules", 25);

  /** A source of the items 0, 1 and 2, which counts what happens to each. */
  private static final class Subject implements Source<Integer> {
    final AtomicInteger closes = new AtomicInteger();
    final AtomicIntegerArray discards = new AtomicIntegerArray(3);
    final List<Integer> received = new ArrayList<>();
    final Events<Integer> events;
    volatile Emitter<Integer> emitter;

    Subject(int capacity, Overflow overflow) {
      events = Events.create(this).buffer(capacity, overflow).onDiscard(discards::incrementAndGet);
    }

    @Override
    public void subscribe(Emitter<Integer> given) {
      emitter = given;
      given.onClose(closes::incrementAndGet);
    }

    void emitAll() {
      for (int item = 0; item < discards.length(); item++) {
        emitter.emit(item);
      }
    }

    void emitAllAndEnd() {
      emitAll();
      emitter.end();
    }

    void takeAll(Cursor<Integer> cursor) {
      for (Integer item : cursor) {
        received.add(item);
      }
    }

    void expectEachItemOnceAndOneClose() {
      for (int item = 0; item < discards.length(); item++) {
        int times = received.contains(item) ? 1 : 0;
        expect(times + discards.get(item) == 1);
      }
      for (int i = 1; i < received.size(); i++) {
        expect(received.get(i - 1) < received.get(i));
      }
      expect(closes.get() == 1);
    }

    void expectNoGap() {
      expect(received.isEmpty() || received.get(received.size() - 1) == received.size() - 1);
    }
  }

  @Test
  void emitAgainstTakeAndEndAndClose() {
    explore(
        () -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          together(
              subject::emitAll, () -> subject.takeAll(cursor), subject.emitter::end, cursor::close);
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void takeAgainstCloseOfAFullBuffer() {
    explore(
        () -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitAll();
          together(() -> subject.takeAll(cursor), cursor::close);
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void theOpenersCloseAgainstTheFirstHasNextOfAnotherThread() {
    explore(
        () -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitAll();
          alongside(cursor::close, () -> subject.takeAll(cursor));
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void aBlockedProducerAgainstTakeLosesNoWakeUp() {
    explore(
        () -> {
          Subject subject = new Subject(1, Overflow.BLOCK);
          Cursor<Integer> cursor = subject.events.open();
          together(subject::emitAllAndEnd, () -> subject.takeAll(cursor));
          expect(subject.received.size() == 3);
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void aBlockedProducerAgainstClose() {
    explore(
        () -> {
          Subject subject = new Subject(1, Overflow.BLOCK);
          Cursor<Integer> cursor = subject.events.open();
          together(subject::emitAll, cursor::close);
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void droppingAgainstTakeKeepsTheNewest() {
    explore(
        () -> {
          Subject subject = new Subject(1, Overflow.DROP_OLDEST);
          Cursor<Integer> cursor = subject.events.open();
          together(subject::emitAllAndEnd, () -> subject.takeAll(cursor));
          expect(subject.received.contains(2));
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void lateDemandAgainstTakeAndCloseNeverOverlapsOrOverflows() {
    explore(
        () -> {
          Subject subject = new Subject(1, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          AtomicInteger inside = new AtomicInteger();
          AtomicInteger faults = new AtomicInteger();
          Runnable call =
              () -> {
                faults.addAndGet(inside.getAndIncrement());
                inside.decrementAndGet();
              };
          subject.emitter.onClose(call);
          Runnable demand =
              () ->
                  subject.emitter.onDemand(
                      count -> {
                        call.run();
                        faults.addAndGet(subject.closes.get());
                        subject.emitter.emit(0);
                      });
          Runnable takeTwo =
              () -> {
                expect(cursor.stream().limit(2).count() == 2);
                cursor.close();
              };
          together(demand, takeTwo);
          expect(faults.get() == 0 && subject.closes.get() == 1);
        });
  }

  @Test
  void toListAgainstCancellation() {
    explore(
        () -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          List<Runnable> cancel = new ArrayList<>();
          AtomicInteger outcomes = new AtomicInteger();
          subject
              .events
              .toList()
              .run(
                  new Callback<>() {
                    @Override
                    public void done(Throwable error, List<Integer> items) {
                      outcomes.incrementAndGet();
                      subject.received.addAll(error == null ? items : List.of());
                    }

                    @Override
                    public void onCancel(Runnable action) {
                      cancel.add(action);
                    }
                  });
          together(subject::emitAllAndEnd, cancel.get(0));
          expect(outcomes.get() == 1 && subject.received.size() % 3 == 0);
          subject.expectEachItemOnceAndOneClose();
        });
  }

  private static void explore(Runnable scenario) {
    scenario.run(); // Classes are initialized outside the schedules, which must all start alike.
    Lincheck.runConcurrentTest(SCHEDULES, scenario);
  }

  private static void together(Runnable... actions) {
    alongside(() -> {}, actions);
  }

  /** Runs the first on this thread, and each of the others on a new one. */
  private static void alongside(Runnable own, Runnable... actions) {
    AtomicInteger finished = new AtomicInteger();
    List<Thread> threads = new ArrayList<>();
    for (Runnable action : actions) {
      Runnable counted =
          () -> {
            action.run();
            finished.incrementAndGet();
          };
      threads.add(new Thread(counted));
    }
    threads.forEach(Thread::start);
    own.run();
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    expect(finished.get() == actions.length);
  }

  /** Lincheck prints the failing schedule, and would trace a whole assertion library too. */
  private static void expect(boolean condition) {
    if (!condition) {
      throw new AssertionError();
    }
  }
}
