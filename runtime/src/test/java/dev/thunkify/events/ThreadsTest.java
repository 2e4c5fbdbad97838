package dev.thunkify.events;

import static com.google.common.truth.Truth.assertThat;
import static dev.thunkify.testing.Probes.until;

import dev.thunkify.Thunk;
import dev.thunkify.Thunks;
import dev.thunkify.testing.Watched;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

/** Which threads run the consumer, and which wait. */
class ThreadsTest {
  private final Feed<Integer> feed = new Feed<>();

  @Test
  void theEmittingThreadNeverRunsTheActionWhichMayAwait() throws Exception {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    Watched<Void> loop =
        Watched.run(
            feed.events()
                .forEach(
                    item -> {
                      Thunks.sleep(Duration.ofMillis(1)).await();
                      threads.add(Thread.currentThread());
                    }));
    Feed.upTo(3, feed.emitter());
    loop.value();
    assertThat(threads).hasSize(3);
    assertThat(threads).doesNotContain(Thread.currentThread());
  }

  @Test
  void forEachGivesUpItsThreadWhileTheBufferIsEmpty() throws Exception {
    BlockingQueue<Thread> threads = new LinkedBlockingQueue<>();
    Watched<Void> loop =
        Watched.run(feed.events().forEach(item -> threads.add(Thread.currentThread())));
    Emitter<Integer> emitter = feed.emitter();
    emitter.emit(1);
    Thread thread = threads.take();
    until(() -> !thread.isAlive());
    emitter.emit(2);
    assertThat(threads.take()).isNotSameInstanceAs(thread);
    emitter.end();
    assertThat(loop.error()).isNull();
  }

  @Test
  void aSteadyFeedStartsNoPlatformThreadForEachItem() throws Exception {
    BlockingQueue<Thread> threads = new LinkedBlockingQueue<>();
    Watched<Void> loop =
        Watched.run(feed.events().forEach(item -> threads.add(Thread.currentThread())));
    Emitter<Integer> emitter = feed.emitter();
    Set<Thread> platform = new HashSet<>();
    for (int item = 0; item < 100; item++) {
      emitter.emit(item);
      Thread thread = threads.take();
      until(() -> thread.getState() != Thread.State.RUNNABLE); // It has found the buffer empty.
      if (!thread.getClass().getSimpleName().equals("VirtualThread")) {
        platform.add(thread);
      }
    }
    assertThat(platform.size()).isLessThan(25);
    emitter.end();
    assertThat(loop.error()).isNull();
  }

  @Test
  void actionsThatWaitForEachOtherAllGetAThread() throws Exception {
    CyclicBarrier all = new CyclicBarrier(50);
    Thunk<Void> loop = Events.create(Feed.upTo(1)).forEach(item -> all.await());
    assertThat(Thunks.all(Collections.nCopies(all.getParties(), loop)).await()).hasSize(50);
  }
}
