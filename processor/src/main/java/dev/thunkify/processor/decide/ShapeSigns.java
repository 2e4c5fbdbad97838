package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.shape.MethodPurposes;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.CallbackTypes;
import java.util.List;
import java.util.stream.Stream;

/** The signs that a {@code Shape} leaves out a method through which the operation can end. */
final class ShapeSigns {
  private ShapeSigns() {}

  /** A {@code Shape} that can only succeed has a note of its own. */
  static Evidence unnamedFailure(Finding finding) {
    boolean onlySucceeds =
        finding.kind() == FormKind.THUNK
            && finding.match().reactions().stream().allMatch(each -> each.failing() == null);
    return Evidence.first(
        unnamed(finding)
            .filter(method -> !onlySucceeds)
            .filter(method -> MethodPurposes.fails(finding.candidate(), method, finding.kind()))
            .map(Method::name));
  }

  /** The method that is named for the end is left out, and no other takes its place. */
  static Evidence unnamedEnd(Finding finding) {
    boolean hasAnEnd =
        !finding.methodsThat(Reaction.Kind.END).isEmpty()
            || finding.methodsThat(Reaction.Kind.COMPLETE).stream()
                .anyMatch(MethodPurposes::isDone);
    return Evidence.first(
        unnamed(finding).filter(method -> !hasAnEnd).map(Method::name).filter(Vocabulary::saysEnd));
  }

  /**
   * Two kinds of method with a body do not count. An overload of a named method passes its call on
   * to that one, as a rule, and a method such as {@code onHandshakeFailure} tells of one step.
   */
  private static Stream<Method> unnamed(Finding finding) {
    if (!(finding.match().arguments().get(finding.candidate().index())
        instanceof Argument.Implemented callback)) {
      return Stream.of();
    }
    List<Method> named =
        callback.reactions().stream()
            .filter(reaction -> reaction.kind() != Reaction.Kind.IGNORE)
            .map(Reaction::method)
            .toList();
    return MethodPurposes.called(finding.candidate(), callback.type()).stream()
        .filter(method -> !MethodPurposes.goesOn(method))
        .filter(
            method ->
                CallbackTypes.isRequired(method.element())
                    ? named.stream().noneMatch(each -> each.element().equals(method.element()))
                    : Vocabulary.saysOneThing(method.name())
                        && named.stream().noneMatch(each -> each.name().equals(method.name())));
  }
}
