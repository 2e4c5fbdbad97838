package dev.thunkify.internal.failure;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The failures that unrelated callers see, because they were memoized. A failure passes through
 * users' code, which may catch and rethrow it, so only its identity can say where it came from.
 *
 * <p>This is a weak set that compares by identity. It is not thread-safe.
 */
final class SharedFailures {
  private final ReferenceQueue<Throwable> collected = new ReferenceQueue<>();
  private final Set<Key> keys = new HashSet<>();

  void add(Throwable error) {
    for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
      keys.remove(key);
    }
    keys.add(new Key(error, collected));
  }

  boolean contains(Throwable error) {
    return !keys.isEmpty() && keys.contains(new Key(error, null));
  }

  private static final class Key extends WeakReference<Throwable> {
    private final int hash;

    Key(Throwable error, @Nullable ReferenceQueue<Throwable> queue) {
      super(error, queue);
      hash = System.identityHashCode(error);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Throwable error = get();
      return this == other || (error != null && other instanceof Key key && key.refersTo(error));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
