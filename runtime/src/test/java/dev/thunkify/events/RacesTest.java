package dev.thunkify.events;

import static dev.thunkify.testing.Interleavings.expect;
import static dev.thunkify.testing.Interleavings.explore;

import dev.thunkify.Callback;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck races emit, take, end and close under many schedules of their threads. */
@Tag("lincheck")
class RacesTest {
  private static final int SCHEDULES = 25;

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
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          threads.together(
              subject::emitAll, () -> subject.takeAll(cursor), subject.emitter::end, cursor::close);
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void takeAgainstCloseOfAFullBuffer() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitAll();
          threads.together(() -> subject.takeAll(cursor), cursor::close);
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void readyAndTakeAgainstClose() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitAll();
          Runnable loop =
              () -> {
                while (cursor.ready().join()) {
                  subject.received.add(cursor.iterator().next());
                }
              };
          threads.together(loop, cursor::close);
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void closeAgainstTheEndReturnsOnlyWhenUnsubscribed() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          Runnable close =
              () -> {
                cursor.close();
                expect(subject.closes.get() == 1);
              };
          threads.together(subject.emitter::end, close, close);
          expect(subject.closes.get() == 1);
        });
  }

  @Test
  void twoBlockedProducersAgainstTakeLoseNoWakeUp() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(1, Overflow.BLOCK);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitter.emit(0);
          threads.together(
              () -> subject.emitter.emit(1),
              () -> subject.emitter.emit(2),
              () -> expect(cursor.stream().limit(3).mapToInt(item -> item).sum() == 3));
        });
  }

  @Test
  void theOpenersCloseAgainstTheFirstHasNextOfAnotherThread() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(3, Overflow.FAIL);
          Cursor<Integer> cursor = subject.events.open();
          subject.emitAll();
          threads.execute(() -> subject.takeAll(cursor));
          cursor.close();
          threads.joinAll();
          subject.expectEachItemOnceAndOneClose();
          subject.expectNoGap();
        });
  }

  @Test
  void aBlockedProducerAgainstTakeLosesNoWakeUp() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(1, Overflow.BLOCK);
          Cursor<Integer> cursor = subject.events.open();
          threads.together(subject::emitAllAndEnd, () -> subject.takeAll(cursor));
          expect(subject.received.size() == 3);
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void aBlockedProducerAgainstClose() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(1, Overflow.BLOCK);
          Cursor<Integer> cursor = subject.events.open();
          threads.together(subject::emitAll, cursor::close);
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void droppingAgainstTakeKeepsTheNewest() {
    explore(
        SCHEDULES,
        threads -> {
          Subject subject = new Subject(1, Overflow.DROP_OLDEST);
          Cursor<Integer> cursor = subject.events.open();
          threads.together(subject::emitAllAndEnd, () -> subject.takeAll(cursor));
          expect(subject.received.contains(2));
          subject.expectEachItemOnceAndOneClose();
        });
  }

  @Test
  void lateDemandAgainstTakeAndCloseNeverOverlapsOrOverflows() {
    explore(
        SCHEDULES,
        threads -> {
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
          threads.together(demand, takeTwo);
          expect(faults.get() == 0 && subject.closes.get() == 1);
        });
  }

  @Test
  void toListAgainstCancellation() {
    explore(
        SCHEDULES,
        threads -> {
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
          threads.together(subject::emitAllAndEnd, cancel.get(0));
          expect(outcomes.get() == 1 && subject.received.size() % 3 == 0);
          subject.expectEachItemOnceAndOneClose();
        });
  }
}
