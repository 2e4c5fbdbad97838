package dev.thunkify.internal.run;

/** Is told when a run ends. It is the run of a combinator, or whoever started the whole tree. */
@FunctionalInterface
public interface Parent {
  /**
   * Called once for each child, on whichever thread saw it end.
   *
   * @return what the driver is to do next
   */
  Next childEnded(Run<?> child, Driver driver);
}
