package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.types.CallbackType;
import java.util.ArrayList;
import java.util.List;

/** The default methods through which a callback with one abstract method can hear its end too. */
final class OtherOutcomes {
  private OtherOutcomes() {}

  /** Only a name that says nothing else counts: {@code onRetryError} need not be the end. */
  static List<Reaction> of(CallbackType type, Candidate candidate) {
    List<Reaction> reactions = new ArrayList<>();
    for (Method method : type.optional()) {
      String name = method.name();
      if (!Vocabulary.saysReport(name)
          || !Vocabulary.saysOneThing(name)
          || !canSpell(method, candidate)) {
        continue;
      }
      List<Integer> errors = candidate.errorsOf(method);
      if (Vocabulary.saysFailure(name) && errors.size() == 1) {
        reactions.add(Reaction.fail(method, errors.get(0)));
      } else if (Vocabulary.saysCancelled(name) && method.parameters().isEmpty()) {
        reactions.add(Reaction.of(method, Reaction.Kind.CANCELLED));
      }
    }
    return reactions;
  }

  private static boolean canSpell(Method method, Candidate candidate) {
    List<Type> types = method.parameterTypes();
    return types.stream().allMatch(Type::isComplete)
        && candidate.site().visibility().firstHidden(types).isEmpty();
  }
}
