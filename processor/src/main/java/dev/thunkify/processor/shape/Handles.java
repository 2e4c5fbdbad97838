package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Site;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Recognises the objects through which an operation or a subscription is stopped, or asked for
 * more.
 */
public final class Handles {
  /** The first that a type has is used. Its {@code close} may wait, or may throw. */
  private static final List<String> OTHER_STOPS =
      List.of("unsubscribe", "unregister", "dispose", "close");

  private static final Set<String> CONTROLS =
      Set.of(
          "cancel", "dispose", "close", "request", "pause", "resume", "unsubscribe", "unregister");

  private Handles() {}

  /** The method of a handle that cancels its operation. */
  public static Optional<Cancellation> cancelOf(Type handle, Site site) {
    boolean isFuture = site.hierarchy().inherits(handle, "java.util.concurrent.Future");
    return find(handle, "cancel", isFuture ? "(boolean)" : "()", site)
        .map(method -> cancellation(method, true, site));
  }

  /** The method of a handle that ends its subscription. */
  public static Optional<Cancellation> stopOf(Type handle, Site site) {
    return cancelOf(handle, site)
        .or(
            () ->
                OTHER_STOPS.stream()
                    .flatMap(name -> find(handle, name, "()", site).stream())
                    .findFirst()
                    .map(method -> cancellation(method, true, site)));
  }

  /** The {@code remove()} of a type that does nothing else, unlike an iterator or a queue. */
  public static Optional<Cancellation> removalOf(Type.Declared handle, Site site) {
    return find(handle, "remove", "()", site)
        .filter(remove -> NoValue.is(remove.returnType()))
        .filter(
            remove ->
                site.members().of(handle).stream()
                    .filter(m -> !m.isStatic() && m.has(Modifier.PUBLIC))
                    .allMatch(m -> m.name().equals("remove") || isQuestion(m)))
        .map(remove -> cancellation(remove, true, site));
  }

  /** The method that cancels a future which is the wrapped object. */
  public static Optional<Cancellation> cancelOfFuture(Type future, Site site) {
    return find(future, "cancel", "(boolean)", site)
        .or(() -> find(future, "cancel", "()", site))
        .map(cancel -> cancellation(cancel, false, site));
  }

  /** Whether a type has the structure of a {@code Flow.Subscription}. */
  public static boolean hasDemand(Type handle, Site site) {
    return find(handle, "cancel", "()", site).isPresent()
        && find(handle, "request", "(long)", site)
            .filter(request -> request.thrown().stream().noneMatch(site.hierarchy()::isChecked))
            .isPresent();
  }

  /**
   * Whether a type is plainly no data. An item may well hold an order that can be cancelled, or a
   * stream that can be closed.
   */
  static boolean isOnlyAHandle(Type type, Site site) {
    if (!(type instanceof Type.Declared declared) || stopOf(type, site).isEmpty()) {
      return false;
    }
    return site.members().of(declared.erasure()).stream()
        .filter(method -> !method.isStatic() && method.has(Modifier.PUBLIC))
        .allMatch(method -> CONTROLS.contains(method.name()) || isQuestion(method));
  }

  private static boolean isQuestion(Method method) {
    return method.parameters().isEmpty() && method.returnType().describe().equals("boolean");
  }

  private static Optional<Method> find(Type handle, String name, String parameters, Site site) {
    if (!(handle.erasure() instanceof Type.Declared declared)) {
      return Optional.empty();
    }
    return site.members().named(declared, name).stream()
        .filter(m -> m.has(Modifier.PUBLIC) && !m.isStatic())
        .filter(m -> m.describe().equals(name + parameters))
        .findFirst();
  }

  /**
   * Describes a call of a stop method that takes nothing or true, from where nothing checked can
   * go.
   */
  public static Cancellation cancellation(Method method, boolean onHandle, Site site) {
    MissingTypeException.check(method.thrown(), method.element());
    boolean throwsChecked = method.thrown().stream().anyMatch(site.hierarchy()::isChecked);
    List<Cancellation.Input> inputs =
        method.parameters().isEmpty()
            ? List.of()
            : List.of(new Cancellation.Input(Cancellation.Input.TRUE, null));
    return new Cancellation(method, onHandle, throwsChecked, inputs);
  }
}
