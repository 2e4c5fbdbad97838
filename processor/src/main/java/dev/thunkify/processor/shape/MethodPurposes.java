package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.CallbackTypes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Guesses what each method of a callback is for. Only messages depend on that, and no form. */
public final class MethodPurposes {
  private static final Set<String> REFUSING =
      Vocabulary.words(
          "refused denied nack nacked declined timeout timed abort aborted expired unavailable lost");
  private static final Set<String> ACCEPTING =
      Vocabulary.words("ack acked acknowledged ok accepted");

  private MethodPurposes() {}

  /** The methods that a library seems to call, in the order of their names. */
  public static List<Method> called(Candidate candidate, Type.Declared type) {
    CallbackTypes types = candidate.site().callbackTypes();
    List<Method> all =
        candidate.site().members().of(type).stream().filter(method -> !method.isStatic()).toList();
    return all.stream()
        .filter(method -> NoValue.is(method.returnType()) && types.canOverride(method))
        .filter(method -> CallbackTypes.isRequired(method.element()) || isTold(method.name()))
        .filter(method -> all.size() == 1 || !isACommand(method))
        .sorted(Comparator.comparing(Method::describe))
        .toList();
  }

  private static boolean isTold(String name) {
    return Words.first(name).equals("on") || Vocabulary.saysAnOutcome(name);
  }

  /** Such a method is there for the listener's owner to call. */
  private static boolean isACommand(Method method) {
    return method.parameters().isEmpty() && Set.of("close", "cancel").contains(method.name());
  }

  /** Whether the operation goes on after the call, as it does after a start or a retry. */
  public static boolean goesOn(Method method) {
    return Vocabulary.saysSetback(method.name()) || Vocabulary.saysStart(method.name());
  }

  /** Whether the call seems to report that the operation has failed. */
  public static boolean fails(Candidate candidate, Method method, FormKind kind) {
    String name = method.name();
    return Vocabulary.saysFailure(name)
        || Vocabulary.saysStreamCancelled(name)
        || Vocabulary.saysOfTheStream(name, REFUSING)
        || (kind == FormKind.THUNK && Vocabulary.says(name, REFUSING))
        || (!candidate.errorsOf(method).isEmpty()
            && !isDone(method)
            && !Vocabulary.saysEvent(name));
  }

  /** Whether the call seems to report a success or a normal end. */
  public static boolean isDone(Method method) {
    String name = method.name();
    return Vocabulary.saysEnd(name)
        || Vocabulary.says(name, ACCEPTING)
        || (Vocabulary.saysSuccess(name) && !Words.of(name).contains("partial"));
  }
}
