package dev.thunkify.processor.shape;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.NoValue;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.Set;

/** What the value that a callback method returns says about its operation. */
public final class ReturnedValues {
  private static final String FUTURE = "java.util.concurrent.Future";
  private static final String STAGE = "java.util.concurrent.CompletionStage";

  private static final Set<String> PREPARING = Vocabulary.words("build prepare using with");
  private static final Set<String> STARTING =
      Vocabulary.words("build exec execute start run send submit call");

  private ReturnedValues() {}

  /** Whether a method may be returning the wrapped object. */
  public static boolean isChaining(Method method, Subject subject, Site site) {
    return !method.isStatic()
        && method.returnType().erasure() instanceof Type.Declared returned
        && site.hierarchy().inherits(subject.element(), returned.element());
  }

  /**
   * The failure of the wrapped object need not be this operation's. A stage that returns one of the
   * JDK's makes a new one, which alone hears that an executor has refused the callback.
   */
  public static ReturnedFailure failureOf(Method method, Subject subject, Site site) {
    Type returned = method.returnType().erasure();
    if (returned.is(STAGE) || returned.is("java.util.concurrent.CompletableFuture")) {
      return ReturnedFailure.OF_STAGE;
    } else if (!(returned instanceof Type.Declared) || isChaining(method, subject, site)) {
      return ReturnedFailure.UNSEEN;
    } else if (isStage(returned, site)) {
      return ReturnedFailure.OF_STAGE;
    }
    return site.hierarchy().inherits(returned, FUTURE)
        ? ReturnedFailure.OF_FUTURE
        : ReturnedFailure.UNSEEN;
  }

  public static boolean isStage(Type type, Site site) {
    return site.hierarchy().inherits(type, STAGE);
  }

  /** Whether a returned object stands for an operation that has started. */
  public static boolean isHandle(Type returned, Site site) {
    return site.hierarchy().inherits(returned, FUTURE)
        || isStage(returned, site)
        || (returned.erasure() instanceof Type.Declared type
            && !site.members().named(type, "cancel").isEmpty());
  }

  /** Whether the method returns nothing, a handle, or the wrapped object for chaining. */
  public static boolean isHarmless(Candidate candidate) {
    Type returned = candidate.method().returnType();
    return NoValue.is(returned)
        || isHandle(returned, candidate.site())
        || startsAndChains(candidate);
  }

  /**
   * Whether the method seems to return a builder, a next step or the other half of a stream,
   * without which nothing starts.
   */
  public static boolean isAStep(Candidate candidate) {
    Method method = candidate.method();
    if (!(method.returnType() instanceof Type.Declared returned)
        || !returned.isComplete()
        || returned.sameAs(candidate.type())) {
      return false;
    }
    try {
      return !isHarmless(candidate)
          && (PREPARING.contains(Words.first(method.name()))
              || returned.erasure().equals(candidate.type().erasure())
              || returned.element().getSimpleName().toString().endsWith("Builder")
              || (!returned.isFromTheJdk()
                  && candidate
                      .site()
                      .members()
                      .named(returned.erasure(), STARTING::contains)
                      .stream()
                      .anyMatch(next -> !next.isStatic())));
    } catch (MissingTypeException e) {
      return false;
    }
  }

  /** A builder returns itself too, but starts nothing. Nor does a callback that joins another. */
  private static boolean startsAndChains(Candidate candidate) {
    Type returned = candidate.method().returnType().erasure();
    return isChaining(candidate.method(), candidate.subject(), candidate.site())
        && !returned.is("java.lang.Object")
        && !returned.equals(candidate.type().erasure())
        && !Words.of(candidate.subject().name()).contains("builder")
        && candidate.subject().overloads("build").isEmpty();
  }
}
