package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.types.CallbackType;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A parameter that may be the callback.
 *
 * @param marked whether it has {@code @Completion}
 */
public record Candidate(Site site, Subject subject, Method method, int index, boolean marked) {
  private static final Set<String> ABORT = Vocabulary.words("cancel abort close dispose");

  public Type type() {
    return method.parameterType(index);
  }

  /** Another parameter, perhaps of another method, without a mark. */
  public Candidate at(Method other, int position) {
    return new Candidate(site, subject, other, position, false);
  }

  /** The type variables in scope, the method's first. */
  public List<TypeParameter> variables() {
    return method.typeParameters().isEmpty()
        ? subject.typeParameters()
        : Stream.concat(method.typeParameters().stream(), subject.typeParameters().stream())
            .toList();
  }

  public Optional<CallbackType> callbackType() {
    return callbackTypeAt(index);
  }

  public Optional<CallbackType> callbackTypeAt(int position) {
    return position < method.parameters().size()
        ? site.callbackTypes().of(method.parameterType(position), variables())
        : Optional.empty();
  }

  /**
   * Whether a type is a callback that is told of failures, unlike a handle that is given a cause.
   */
  public boolean hearsFailures(Type other) {
    return site.callbackTypes().of(other, variables()).stream()
        .flatMap(type -> type.methods().stream())
        .anyMatch(each -> !errorsOf(each).isEmpty() && !Vocabulary.says(each.name(), ABORT));
  }

  public List<Integer> errorsOf(Method callbackMethod) {
    return site.callbackTypes().errorsOf(callbackMethod);
  }
}
