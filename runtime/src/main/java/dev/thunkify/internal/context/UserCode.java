package dev.thunkify.internal.context;

import org.jspecify.annotations.Nullable;

/** Something that a user gave to the runtime, ready to be called. */
@FunctionalInterface
public interface UserCode<R extends @Nullable Object> {
  R call() throws Throwable;
}
