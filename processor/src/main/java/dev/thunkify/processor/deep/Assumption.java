package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.model.Wrapper;

/** What a deep wrapper takes for granted about another wrapper that is still to be written. */
public sealed interface Assumption {
  /** The other wrapper. */
  ClassName wrapper();

  boolean holdsFor(Wrapper model);

  /** The wrapper can wrap an object, which a view of only static methods cannot. */
  record HasInstances(ClassName wrapper) implements Assumption {
    @Override
    public boolean holdsFor(Wrapper model) {
      return model.hasInstances();
    }
  }

  /** The wrapper is a subtype of another wrapper. */
  record Extends(ClassName wrapper, ClassName parent) implements Assumption {
    @Override
    public boolean holdsFor(Wrapper model) {
      return model.depth() != null && model.depth().ancestors().contains(parent);
    }
  }
}
