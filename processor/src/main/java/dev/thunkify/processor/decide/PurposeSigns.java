package dev.thunkify.processor.decide;

import dev.thunkify.processor.find.Finding;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.shape.ShapeKind;
import dev.thunkify.processor.shape.Vocabulary;
import dev.thunkify.processor.stop.Twins;
import java.util.List;
import java.util.Set;

/** The signs that a parameter has the structure of a callback, and another purpose. */
final class PurposeSigns {
  private static final Set<String> LOGGING = Vocabulary.words("log trace debug info warn warning");
  private static final Set<String> SHUTDOWN =
      Vocabulary.words("shutdown close closed disconnect disconnected terminated lost");
  private static final Set<String> STOPPING =
      Vocabulary.words("shutdown close disconnect terminate stop destroy dispose end");
  private static final Set<String> HANDLING =
      Vocabulary.words("on catch catching exceptionally handler listener callback consumer hook");
  private static final Set<String> TELLING = Vocabulary.words("on handle fire notify dispatch");
  private static final Set<String> RECEIVING =
      Vocabulary.words("accept apply call invoke run handle notify receive resume ok ready value");
  private static final Set<String> RECEIVER =
      Vocabulary.words("promise future deferred continuation consumer action function");

  private PurposeSigns() {}

  /** A method such as {@code setCallback} or {@code removeListener} starts nothing. */
  static Evidence registers(Finding finding) {
    Method method = finding.method();
    return Evidence.when(
        finding.match().callbacks().size() == method.parameters().size()
            ? Vocabulary.saysRegistration(method.name())
            : Vocabulary.saysRemoval(method.name()));
  }

  /** The method is named for removing a listener, and another method adds one of the same type. */
  static Evidence takesItBack(Finding finding) {
    String name = finding.method().name();
    return Evidence.when(
        Vocabulary.saysRemoval(name)
            && !Words.last(name).equals("hook")
            && Twins.mayUndo(finding.candidate()));
  }

  /** A static method returns another callback. A {@code Runnable} may be a handle instead. */
  static Evidence makesACallback(Finding finding) {
    Candidate candidate = finding.candidate();
    if (!finding.method().isStatic()
        || !(finding.method().returnType() instanceof Type.Declared returned)) {
      return Evidence.NONE;
    }
    boolean isSameKind =
        !finding.is(ShapeKind.TWO_FUNCTIONS)
            && candidate.type() instanceof Type.Declared taken
            && candidate.site().hierarchy().inherits(returned.element(), taken.element());
    return Evidence.when(
        isSameKind
            || (candidate.hearsFailures(returned)
                && !ReturnedValues.isHandle(returned, candidate.site())),
        returned.erasure().describe());
  }

  /** A function that is handed its neighbour does the work, as a parser does for its listener. */
  static Evidence reportsToTheSecond(Finding finding) {
    Type second = finding.method().parameterType(finding.candidate().index() + 1);
    return Evidence.when(finding.values().stream().anyMatch(second::sameAs), finding.typeName());
  }

  /** A {@code Closeable} has the structure of a function. */
  static Evidence isAResource(Finding finding) {
    Candidate candidate = finding.candidate();
    return Evidence.when(
        finding.completionName().equals("close")
            && candidate.site().hierarchy().inherits(candidate.type(), "java.lang.AutoCloseable"),
        finding.typeName());
  }

  /** An executor that is also told of its tasks' failures has the structure of a callback. */
  static Evidence runsTasks(Finding finding) {
    return Evidence.when(
        Vocabulary.saysRunning(finding.completionName())
            && !Vocabulary.saysReport(finding.completionName())
            && finding.values().stream().anyMatch(v -> v.erasure().is("java.lang.Runnable")),
        finding.typeName());
  }

  /** A method that is given a failure, as {@code onError(cause, done)}, is itself the handler. */
  static Evidence handlesFailures(Finding finding) {
    String name = finding.method().name();
    return Evidence.when(
        (Vocabulary.saysFailure(name) || Words.first(name).startsWith("catch"))
            && Vocabulary.says(name, HANDLING)
            && finding.candidate().errorsOf(finding.method()).isEmpty());
  }

  /** The callback's one method is named as those of a log are, such as {@code warn}. */
  static Evidence isALog(Finding finding) {
    String heard = finding.completionName();
    return Evidence.when(
        Vocabulary.says(heard, LOGGING) && Vocabulary.saysOneThing(heard), finding.typeName());
  }

  /** The callback is named for an end that its API method does not ask for. */
  static Evidence hearsAShutdown(Finding finding) {
    return Evidence.when(
        Vocabulary.says(finding.completionName() + "_" + finding.typeName(), SHUTDOWN)
            && !Vocabulary.says(finding.method().name(), STOPPING),
        finding.typeName());
  }

  /** The callback hears a shutdown, and another parameter is a callback too. */
  static Evidence hearsAShutdownBesideAnother(Finding finding) {
    Evidence shutdown = hearsAShutdown(finding);
    return shutdown.isFound() && !finding.otherCallbacks().isEmpty() ? shutdown : Evidence.NONE;
  }

  /** The API method is named for failures, and the callback's method for no outcome. */
  static Evidence mayHearFailures(Finding finding) {
    return Evidence.when(
        Vocabulary.saysFailure(finding.method().name())
            && !Vocabulary.saysCompletion(finding.completionName()),
        finding.typeName());
  }

  /** A method may pass one event on to the callback, or log that the callback has failed. */
  static Evidence onlyTells(Finding finding) {
    String first = Words.first(finding.method().name());
    return Evidence.when(
        first.equals("failed")
            || (TELLING.contains(first)
                && finding.unheardNames().stream().anyMatch(Vocabulary::saysHearing)));
  }

  /** A function may be what is to be run, what fills in a builder, or a step with a callback. */
  static Evidence mayBeATask(Finding finding) {
    List<Type> values = finding.values();
    boolean isTask;
    if (finding.is(ShapeKind.ERROR_AND_VALUE)) {
      isTask = values.stream().anyMatch(finding.candidate()::hearsFailures);
    } else if (values.isEmpty()) {
      isTask =
          Vocabulary.saysRunning(finding.method().name()) && finding.otherCallbacks().isEmpty();
    } else {
      isTask = values.stream().anyMatch(value -> value.erasure().describe().endsWith("Builder"));
    }
    return Evidence.when(isTask, finding.typeName());
  }

  /** Sinks, writers and other collaborators can have the structure of a callback by chance. */
  static Evidence isNamedLikeNoCallback(Finding finding) {
    String heard = finding.completionName();
    String type = finding.typeName();
    boolean isNamedLikeOne =
        Vocabulary.saysCallback(type + " " + heard)
            || Vocabulary.says(type, RECEIVER)
            || Vocabulary.saysReport(heard)
            || Vocabulary.says(heard, RECEIVING);
    return Evidence.when(!isNamedLikeOne, type, heard);
  }
}
