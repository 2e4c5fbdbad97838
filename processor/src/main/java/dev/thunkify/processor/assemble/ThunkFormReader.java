package dev.thunkify.processor.assemble;

import dev.thunkify.processor.decide.Decision;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Why;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Argument;
import dev.thunkify.processor.model.Cancellation;
import dev.thunkify.processor.model.Delivery;
import dev.thunkify.processor.model.Doc;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Header;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.ReturnedFailure;
import dev.thunkify.processor.model.ThunkForm;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.shape.Match;
import dev.thunkify.processor.shape.ReturnedValues;
import dev.thunkify.processor.stop.Cancellations;
import dev.thunkify.processor.types.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out the thunk forms and events forms of one wrapper, one by one. */
final class ThunkFormReader {
  private static final String OBJECT = "java.lang.Object";

  private final Job job;
  private final Site site;
  private final ThunkNames names;
  private final ResultRecords records;
  private final Cancellations cancellations;

  ThunkFormReader(Job job, ThunkNames names, ResultRecords records, Cancellations cancellations) {
    this.job = job;
    this.site = job.site();
    this.names = names;
    this.records = records;
    this.cancellations = cancellations;
  }

  /** The thunk form, unless the wrapper inherits it. */
  Optional<ThunkForm> read(Decision.Form decision) {
    Match match = records.withVariants(decision.match());
    Method method = decision.method();
    Method target = method.substitute(match.fixed());
    List<Argument> arguments =
        FailureDetails.addTo(match.argumentsFor(method), decision.finding().candidate());
    List<Parameter> parameters = Argument.passed(arguments);
    List<Type> types = Parameter.types(parameters);
    String wanted = method.name() + match.suffix();
    FormKind kind = job.kindOf(method);
    if (!method.isStatic() && names.isInherited(kind, wanted, types)) {
      return Optional.empty();
    }
    noteKeptContext(method, arguments, types);
    List<Cancellation> stops = cancellations.of(decision.finding());
    Delivery delivery = cancellations.delivery(decision.finding(), stops);
    boolean varargs = ThunkForm.isVarargs(target, arguments);
    List<Annotation> annotations =
        job.headers().annotations().ofMethod(target, varargs, job.request().isView());
    Type result = records.resultOf(match);
    Doc doc =
        job.headers()
            .docs()
            .ofThunkForm(kind, job.subject(), method, target.typeParameters(), arguments);
    ReturnedFailure failure = ReturnedValues.failureOf(target, job.subject(), site);
    Header header =
        new Header(
            withDoubts(doc, decision.doubts()),
            annotations,
            job.headers()
                .lint()
                .ofThunkForm(
                    target,
                    arguments,
                    result,
                    ThunkForm.stops(arguments, stops),
                    delivery,
                    failure,
                    annotations));
    String name = names.claim(method, wanted, types);
    return Optional.of(
        new ThunkForm(
            name,
            header,
            target,
            arguments,
            result,
            isOverloaded(method),
            stops,
            failure,
            delivery));
  }

  private static Doc withDoubts(Doc doc, List<Why> doubts) {
    if (doubts.isEmpty()) {
      return doc;
    }
    String doubt = doubts.stream().map(Why::text).collect(Collectors.joining("; "));
    String line = "\n\n<p>This form may not end with its operation's outcome:  " + doubt + ".";
    return new Doc(Doc.Text.of(doc.description(), line), doc.parameters(), doc.tags());
  }

  /**
   * An Object takes any argument, so the thunk form can pass for an overload that has a real one.
   */
  private void noteKeptContext(Method method, List<Argument> arguments, List<Type> kept) {
    if (!job.request().isView() || arguments.stream().anyMatch(Argument.Null.class::isInstance)) {
      return; // The wrapper inherits the overload, or the context is known and has been dropped.
    }
    int position = 0;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Argument.Passed) {
        int at = position++;
        if (kept.get(at).is(OBJECT)
            && (isSupplied(arguments, i - 1) || isSupplied(arguments, i + 1))) {
          job.subject().overloads(method.name()).stream()
              .filter(other -> other.parameters().size() == kept.size())
              .filter(other -> !other.parameterType(at).is(OBJECT) && accepts(kept, other))
              .findFirst()
              .ifPresent(
                  other ->
                      job.report()
                          .at(
                              method.element(),
                              Message.KEPT_CONTEXT,
                              job.kindOf(method).word(),
                              job.describe(method),
                              other.describe()));
        }
      }
    }
  }

  private boolean accepts(List<Type> kept, Method other) {
    return IntStream.range(0, kept.size())
        .allMatch(
            i -> {
              Type given = other.parameterType(i).erasure();
              Type taken = kept.get(i).erasure();
              return taken.is(OBJECT) || site.hierarchy().isSubtype(given, taken, List.of());
            });
  }

  private static boolean isSupplied(List<Argument> arguments, int index) {
    return index >= 0
        && index < arguments.size()
        && !(arguments.get(index) instanceof Argument.Passed);
  }

  /** A longer overload counts too, since its thunk form may be as long as this method. */
  private boolean isOverloaded(Method method) {
    int arity = method.parameters().size();
    return job.subject().overloads(method.name()).stream()
        .anyMatch(
            other ->
                !other.element().equals(method.element())
                    && (other.parameters().size() == arity
                        || (!job.request().isView() && other.parameters().size() > arity)));
  }
}
