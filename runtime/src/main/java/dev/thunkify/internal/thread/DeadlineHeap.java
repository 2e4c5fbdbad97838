package dev.thunkify.internal.thread;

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
    update(size, job);
  }

  void remove(Job job) {
    if (job.place >= 0) {
      update(job.place, null);
    }
  }

  /**
   * Adds a job at the end, or removes the job at a place, and restores the order. It calls no
   * method, so a caller whose stack overflows cannot leave the heap half changed for all other
   * callers.
   */
  @SuppressWarnings("NullAway") // No place below the size is null.
  private void update(int place, @Nullable Job added) {
    Job moving = added;
    if (moving != null) {
      size++;
    } else {
      heap[place].place = -1;
      moving = heap[--size];
      heap[size] = null;
      if (place == size) {
        return;
      }
    }
    int gap = place;
    while (gap > 0 && moving.due - heap[(gap - 1) / 2].due < 0) {
      heap[gap] = heap[(gap - 1) / 2];
      heap[gap].place = gap;
      gap = (gap - 1) / 2;
    }
    for (int child = 2 * gap + 1; child < size; child = 2 * gap + 1) {
      if (child + 1 < size && heap[child + 1].due - heap[child].due < 0) {
        child++;
      }
      if (heap[child].due - moving.due >= 0) {
        break;
      }
      heap[gap] = heap[child];
      heap[gap].place = gap;
      gap = child;
    }
    heap[gap] = moving;
    moving.place = gap;
  }
}
