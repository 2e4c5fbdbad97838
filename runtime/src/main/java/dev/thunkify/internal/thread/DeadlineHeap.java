package dev.thunkify.internal.thread;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A binary heap of jobs. Unlike a {@code PriorityQueue}, it removes any of them without a search.
 */
final class DeadlineHeap {
  private static final int MIN_CAPACITY = 64;

  private @Nullable Job[] heap = new @Nullable Job[MIN_CAPACITY];
  private int size;

  int size() {
    return size;
  }

  @Nullable Job earliest() {
    return heap[0];
  }

  /** The array is resized only here, so that taking a job out needs no memory. */
  void add(Job job) {
    if (size == heap.length || (heap.length > MIN_CAPACITY && size < heap.length / 8)) {
      heap = Arrays.copyOf(heap, Math.max(MIN_CAPACITY, 2 * size));
    }
    settle(job, size++);
  }

  void remove(Job job) {
    int place = job.place;
    if (place >= 0) {
      job.place = -1;
      Job last = at(--size);
      heap[size] = null;
      if (last != job) {
        settle(last, place);
      }
    }
  }

  /** Moves a gap up or down until the job fits it. */
  private void settle(Job job, int gap) {
    while (gap > 0 && before(job, at((gap - 1) / 2))) {
      gap = put(at((gap - 1) / 2), gap);
    }
    for (int child = 2 * gap + 1; child < size; child = 2 * gap + 1) {
      Job earlier =
          child + 1 < size && before(at(child + 1), at(child)) ? at(child + 1) : at(child);
      if (!before(earlier, job)) {
        break;
      }
      gap = put(earlier, gap);
    }
    put(job, gap);
  }

  /** Returns the place that the job has left. */
  private int put(Job job, int place) {
    int left = job.place;
    heap[place] = job;
    job.place = place;
    return left;
  }

  private Job at(int place) {
    return requireNonNull(heap[place]);
  }

  private static boolean before(Job one, Job other) {
    return one.due - other.due < 0;
  }
}
