package dev.thunkify.processor.deep;

import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The wrappers in which one deep wrapper can hand out its results. */
final class ResultWrappers {
  private final Job job;
  private final WrapperIndex index;
  private final Map<Type, Optional<Request>> known = new HashMap<>();

  ResultWrappers(Job job, WrapperIndex index) {
    this.job = job;
    this.index = index;
  }

  /** The annotation that gives the type its wrapper. A type variable has no wrapper. */
  Optional<Request> of(Type type) {
    return type instanceof Type.Declared
        ? known.computeIfAbsent(type.erasure(), erasure -> index.wrapperOf(job, erasure))
        : Optional.empty();
  }

  /** The type of the wrapper around a value of this type, which the caller is going to use. */
  Optional<Type.Planned> around(Type type) {
    Request wrapper = of(type).orElse(null);
    if (wrapper == null) {
      return Optional.empty();
    }
    index.use(job, wrapper);
    return Optional.of(
        new Type.Planned(wrapper.name(), argumentsOf((Type.Declared) type), type.annotations()));
  }

  /** The wrapper of an inner class has the type variables of the classes around it too. */
  private static List<Type> argumentsOf(Type.Declared type) {
    List<Type> arguments = new ArrayList<>(type.arguments());
    if (type.owner() != null) {
      arguments.addAll(0, argumentsOf(type.owner()));
    }
    return arguments;
  }
}
