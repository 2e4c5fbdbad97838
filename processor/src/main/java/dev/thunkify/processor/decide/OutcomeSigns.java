package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Reaction;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.RedundantParameters;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.shape.Shapes;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.types.Hierarchy;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The signs that a form may miss its operation's outcome, or that its result may be of no use. */
final class OutcomeSigns {
  private static final Set<String> DECLINING = Vocabulary.words("try maybe if unless");
  private static final Set<String> ACQUIRING =
      Vocabulary.words("open connect accept acquire lease create new get");
  private static final Set<String> HEARER = Vocabulary.words("listener callback");

  private OutcomeSigns() {}

  /** The callback is the second of two functions, and nothing serves the first. */
  static Evidence unservedSuccess(Finding finding) {
    return unservedNeighbour(finding, -1);
  }

  /** The callback is the first of two functions, and nothing serves the second. */
  static Evidence unservedFailure(Finding finding) {
    return unservedNeighbour(finding, 1);
  }

  private static Evidence unservedNeighbour(Finding finding, int side) {
    Candidate candidate = finding.candidate();
    Method method = finding.method();
    int other = candidate.index() + side;
    if (other < 0 || finding.match().arguments().containsKey(other)) {
      return Evidence.NONE;
    }
    return Shapes.startsAPair(candidate.at(method, Math.min(other, candidate.index())))
        ? Evidence.found(method.parameterType(other).erasure().describe())
        : Evidence.NONE;
  }

  /** One method of the callback brings the value, and another says that it was a success. */
  static Evidence needsTwoCalls(Finding finding) {
    List<Method> releases = finding.methodsThat(Reaction.Kind.RELEASE);
    return releases.isEmpty()
        ? Evidence.NONE
        : Evidence.found(finding.completionName(), releases.get(0).name());
  }

  /** A method of the callback that keeps its default is named for an end, as {@code onTimeout}. */
  static Evidence unheardEnd(Finding finding) {
    return Evidence.first(finding.unheardNames().stream().filter(Vocabulary::saysAnOutcome));
  }

  /** The method returns something that is neither a handle nor the wrapped object. */
  static Evidence droppedReturn(Finding finding) {
    Type returned = finding.method().returnType();
    return Evidence.when(
        !ReturnedValues.isHarmless(finding.candidate())
            && !finding.returnsItsCallback()
            && !isEchoed(finding),
        returned.erasure().describe());
  }

  /** The method returns a builder or a next step, so it may start nothing. */
  static Evidence droppedStep(Finding finding) {
    return Evidence.when(
        ReturnedValues.isAStep(finding.candidate()),
        finding.method().returnType().erasure().describe());
  }

  /** A token that the callback is given too is the operation's own. */
  private static boolean isEchoed(Finding finding) {
    Type returned = finding.method().returnType();
    Hierarchy hierarchy = finding.candidate().site().hierarchy();
    return (finding.is(ShapeKind.SUCCESS_AND_FAILURE) || finding.is(ShapeKind.DECLARED))
        && finding.methodsThat(Reaction.Kind.FAIL).stream()
            .flatMap(failure -> failure.parameterTypes().stream())
            .filter(RedundantParameters::isOwnClass)
            .anyMatch(type -> hierarchy.isSubtype(returned.erasure(), type.erasure(), List.of()));
  }

  /** A method such as {@code tryFlush} may do nothing. */
  static Evidence mayDecline(Finding finding) {
    return Evidence.when(Vocabulary.says(finding.method().name(), DECLINING));
  }

  /** Another listener may get the outcome, unless it is named for what comes on the way. */
  static Evidence otherHearer(Finding finding) {
    return Evidence.first(
        finding.otherCallbacks().stream()
            .map(other -> other.type().element().getSimpleName().toString())
            .filter(name -> HEARER.contains(Words.last(name)) && !Vocabulary.saysItems(name)));
  }

  /** The result is a pooled object, or a resource that is closed once a function has used it. */
  static Evidence lentValue(Finding finding) {
    return Evidence.first(
        finding.values().stream()
            .map(Type::erasure)
            .filter(value -> value instanceof Type.Declared type && mayBeLent(type, finding))
            .map(Type::describe));
  }

  private static boolean mayBeLent(Type.Declared type, Finding finding) {
    Site site = finding.candidate().site();
    return Stream.of("retain", "release").noneMatch(m -> site.members().named(type, m).isEmpty())
        || (finding.is(ShapeKind.TWO_FUNCTIONS)
            && site.hierarchy().inherits(type, "java.lang.AutoCloseable")
            && !Vocabulary.says(finding.method().name(), ACQUIRING));
  }

  /**
   * An API that is told the result's type by nothing but its callback may read it from that one's
   * class, where a thunk form can write only the variable. No API expects that of a lambda.
   */
  static Evidence erasedResult(Finding finding) {
    int index = finding.candidate().index();
    if (!(finding.match().arguments().get(index) instanceof Argument.Implemented callback)
        || callback.lambda()) {
      return Evidence.NONE;
    }
    Method method = finding.method();
    List<Type> others = new ArrayList<>(method.parameterTypes());
    others.remove(index);
    List<TypeParameter> told = TypeParameter.mentioned(method.typeParameters(), others);
    return method.typeParameters().stream()
        .filter(variable -> !told.contains(variable))
        .map(TypeParameter::name)
        .filter(name -> finding.values().stream().anyMatch(value -> value.mentions(name)))
        .findFirst()
        .map(name -> Evidence.found(finding.typeName(), name))
        .orElse(Evidence.NONE);
  }
}
