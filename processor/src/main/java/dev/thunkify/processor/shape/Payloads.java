package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Handle;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Site;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the news that a listener's methods are given from echoes and handles. */
record Payloads(Candidate candidate, CallbackType listener) {
  /** The positions of the parameters that are neither echoes nor handles. */
  List<Integer> of(Method method) {
    return positions(method).filter(i -> !isEcho(method, i) && !isHandle(method, i)).toList();
  }

  /** An item method that seems to have no news keeps all its parameters. */
  List<Integer> ofItem(Method method) {
    List<Integer> news = of(method);
    return news.isEmpty() ? positions(method).toList() : news;
  }

  /** The parameters that are no echoes. If all are echoes, they are kept. */
  List<Integer> withoutEchoes(Method method) {
    List<Integer> news = positions(method).filter(i -> !isEcho(method, i)).toList();
    return news.isEmpty() ? positions(method).toList() : news;
  }

  /** Beside the handle, a start method may be given a response that is not to be closed. */
  Optional<Handle> handleAtStart(Method start) {
    boolean returnsHandle = positions(start).anyMatch(i -> isReturned(start.parameterType(i)));
    return positions(start)
        .filter(
            i ->
                !isEcho(start, i)
                    || isReturned(start.parameterType(i))
                    || isABareResource(start.parameterType(i)))
        .flatMap(i -> handle(start, i, true).stream())
        .filter(handle -> !returnsHandle || (handle.hasDemand() && !isReturned(start, handle)))
        .min(Comparator.comparing(handle -> handle.stop().method().name().equals("close")));
  }

  /** The wrapped object may be closeable too, but no API hands it back under that type. */
  private static boolean isABareResource(Type type) {
    return type.is("java.io.Closeable");
  }

  Optional<Handle> handleWithItem(Method item) {
    List<Integer> news = ofItem(item);
    return positions(item)
        .filter(i -> !news.contains(i) && !isEcho(item, i))
        .flatMap(i -> handle(item, i, false).stream())
        .filter(handle -> !isReturned(item, handle))
        .findFirst();
  }

  private Optional<Handle> handle(Method method, int position, boolean mayHaveDemand) {
    Site site = candidate.site();
    Type type = method.parameterType(position);
    return Handles.stopOf(type, site)
        .map(stop -> new Handle(position, stop, mayHaveDemand && Handles.hasDemand(type, site)));
  }

  private static Stream<Integer> positions(Method method) {
    return IntStream.range(0, method.parameters().size()).boxed();
  }

  /**
   * An echo is something that the caller has. Its type alone could be that of a child or a
   * snapshot, so it must also come back in another method, or stand first as the wrapped object.
   */
  private boolean isEcho(Method method, int position) {
    Type type = method.parameterType(position);
    if (!RedundantParameters.isKnown(type, candidate) || isRepeatedIn(method, type)) {
      return false;
    }
    return listener.methods().stream()
            .anyMatch(
                other ->
                    !other.equals(method) && other.parameterTypes().stream().anyMatch(type::sameAs))
        || (position == 0
            && type instanceof Type.Declared declared
            && !candidate.method().isStatic()
            && !declared.element().getQualifiedName().toString().startsWith("java.util.")
            && candidate
                .site()
                .hierarchy()
                .inherits(candidate.subject().element(), declared.element()));
  }

  private boolean isHandle(Method method, int position) {
    Type type = method.parameterType(position);
    return !isRepeatedIn(method, type)
        && (isReturned(type)
            || Handles.isOnlyAHandle(type, candidate.site())
            || isGivenAtStart(type));
  }

  private boolean isGivenAtStart(Type type) {
    return listener.methods().stream()
        .filter(start -> Vocabulary.saysStart(start.name()))
        .anyMatch(
            start ->
                handleAtStart(start)
                    .filter(handle -> start.parameterType(handle.position()).sameAs(type))
                    .isPresent());
  }

  private static boolean isRepeatedIn(Method method, Type type) {
    return method.parameterTypes().stream().filter(type::sameAs).count() > 1;
  }

  private boolean isReturned(Method method, Handle handle) {
    return isReturned(method.parameterType(handle.position()));
  }

  /** Whether this is the handle that the subscribing call returns. */
  private boolean isReturned(Type type) {
    return candidate.method().returnType().erasure().sameAs(type.erasure())
        && Handles.stopOf(type, candidate.site()).isPresent();
  }
}
