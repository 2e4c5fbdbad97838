package dev.thunkify.internal.run;

import org.jspecify.annotations.Nullable;

/** Hears the end of a run: a combinator's run, or whoever started the whole tree of runs. */
@FunctionalInterface
public interface Parent {
  /**
   * Called once for each child, on whichever thread saw it end.
   *
   * @return what the driver is to do next
   */
  @Nullable Run<?> childEnded(Run<?> child, Driver driver);
}
