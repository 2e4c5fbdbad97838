package dev.thunkify.processor.advice;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.decide.Obstacle;
import dev.thunkify.processor.message.Reason;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.stop.Twins;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A method without a form, as a message tells of it.
 *
 * @param miss the parameter that might have been its callback, if no form was refused for it
 */
record Omission(Job job, Decision.Refusal refusal, @Nullable NearMiss miss) {
  private static final List<String> HOLDERS =
      List.of("java.util.Collection", "java.util.List", "java.util.Set", "java.util.Optional");

  static Omission of(Job job, Decision.Refusal refusal) {
    boolean isOpen =
        refusal.obstacle() == Obstacle.NO_CALLBACK || refusal.obstacle() == Obstacle.REGISTRATION;
    return new Omission(
        job, refusal, isOpen ? NearMiss.of(job, refusal.method()).orElse(null) : null);
  }

  Method method() {
    return refusal.method();
  }

  /** Why the method gets no form, in as much detail as there is. */
  Why why() {
    Type holder = holderOfCallbacks().orElse(null);
    if (holder != null) {
      return Reason.HOLDS_CALLBACKS.with(holder.describe());
    } else if (miss != null && refusal.why().is(Reason.NO_LISTENER)) {
      return Reason.UNKNOWN_LISTENER.with(miss.type().describe());
    } else if (miss == null || !refusal.why().is(Reason.NO_CALLBACK)) {
      return refusal.why();
    }
    return miss.functions(job).size() > 1 ? Reason.SEVERAL_FUNCTIONS.with() : miss.why();
  }

  /** How much speaks for its being a method that the user wants a form of. */
  int signs() {
    return miss == null ? 0 : miss.signs();
  }

  Optional<Remedy> remedy() {
    try {
      return miss == null ? Optional.empty() : Remedy.of(job, refusal, miss);
    } catch (MissingTypeException e) {
      return Optional.empty();
    }
  }

  /** Whether the method only prepares a call that another method has to start. */
  boolean isAStep() {
    return miss != null && ReturnedValues.isAStep(miss.candidate());
  }

  /** Whether the method takes something like a callback, and is not there to remove a listener. */
  boolean isWorthTelling() {
    return switch (refusal.obstacle()) {
      case EXCLUDED, BETTER_OVERLOAD -> false;
      case MISSING_CLASS ->
          method().parameterTypes().stream()
              .anyMatch(
                  type ->
                      Vocabulary.saysListener(type.erasure().describe().replaceAll(".*\\.", "")));
      case NO_CALLBACK, REGISTRATION ->
          miss == null
              ? holderOfCallbacks().isPresent()
                  && !Words.first(method().name()).equals("remove")
                  && !Vocabulary.saysRemoval(method().name())
              : !isFromACollection() && !removesAListener(miss) && !isAPlainSetter(miss);
      default -> true;
    };
  }

  /** A parameter such as {@code Listener...}, where no other is like a callback. */
  private Optional<Type> holderOfCallbacks() {
    return method().parameterTypes().stream()
        .filter(type -> miss == null && refusal.obstacle() == Obstacle.NO_CALLBACK)
        .filter(type -> type instanceof Type.Array || HOLDERS.stream().anyMatch(type::is))
        .filter(type -> type.parts().stream().anyMatch(Omission::isNamedLikeACallback))
        .findFirst();
  }

  private static boolean isNamedLikeACallback(Type type) {
    String word = Words.last(type.erasure().describe());
    return word.equals("callback") || word.equals("listener");
  }

  /** Methods such as {@code forEach} have called their function by the time they return. */
  private boolean isFromACollection() {
    return method().name().equals("forEach") || method().name().equals("forEachRemaining");
  }

  /** A method such as {@code remove(key, callback)} is a twin by its name, and an operation. */
  private boolean removesAListener(NearMiss listener) {
    Method method = method();
    try {
      return MethodNames.matches(job.request().cancel(), method)
          || (Vocabulary.saysRemoval(method.name()) && !Words.last(method.name()).equals("hook"))
          || (Twins.mayUndo(listener.candidate())
              && (method.parameters().size() == 1 || !listener.hearsAnOutcome()));
    } catch (MissingTypeException e) {
      return false;
    }
  }

  /** Whether the method only stores a collaborator, as {@code setSigner(Signer)} does. */
  private boolean isAPlainSetter(NearMiss parameter) {
    return Words.first(method().name()).equals("set")
        && method().parameters().size() == 1
        && !Vocabulary.saysListener(method().name() + "_" + parameter.type().erasure().describe())
        && !Words.of(method().name()).contains("on")
        && !parameter.hearsAnOutcome();
  }
}
