package dev.thunkify.processor.request;

import dev.thunkify.processor.header.Headers;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Subject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;

/** One wrapper in the making: what was asked for, and what its readers share. */
public record Job(
    Request request,
    Subject subject,
    List<Adapter> adapters,
    ShapeCatalogue shapes,
    Site site,
    Headers headers,
    Report report) {
  /** This job with a report that nobody reads, for trying what must not break a build. */
  public Job silenced() {
    return new Job(
        request,
        subject,
        adapters,
        shapes,
        site,
        headers,
        new Report(request.annotated(), site.sources()));
  }

  /** The wrapped types, as a message shows them. */
  static String subjects(List<Job> jobs) {
    return jobs.stream()
        .map(job -> job.subject().name())
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  /** A method as a message shows it. */
  public String describe(Method method) {
    return subject.name() + "." + method.describe();
  }

  /** The error for a type that the wrapper needs and cannot name. */
  public Message cannotSee(TypeElement hidden) {
    return site.visibility().hasName(hidden) ? Message.HIDDEN_TYPE : Message.NAMELESS_TYPE;
  }

  /** Whether the wrapper has a method by being a subtype. */
  public boolean isInherited(Method method) {
    return !request.isView() && !method.isStatic();
  }

  /** How a member of the annotation names this method, and no other. */
  public String nameOf(Method method) {
    return MethodNames.of(method, subject.overloads(method.name()));
  }

  /** The form that a method is to get, if any. Only the user can say that a callback repeats. */
  public FormKind kindOf(Method method) {
    return request.events().includes(method)
            || IntStream.range(0, method.parameters().size()).anyMatch(i -> isListener(method, i))
        ? FormKind.EVENTS
        : FormKind.THUNK;
  }

  public List<Adapter> adaptersFor(FormKind kind) {
    return adapters.stream().filter(adapter -> adapter.kind() == kind).toList();
  }

  public List<Candidate> candidates(Method method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(index -> candidate(method, index))
        .toList();
  }

  /**
   * If a method has a marked parameter, the types in {@code completion} are ignored for that
   * method.
   */
  private Candidate candidate(Method method, int index) {
    boolean marked =
        isAnnotated(method, index)
            || (method.parameterType(index) instanceof Type.Declared type
                && request.completion().contains(type.element())
                && IntStream.range(0, method.parameters().size())
                    .noneMatch(other -> isAnnotated(method, other)));
    return new Candidate(site, subject, method, index, marked);
  }

  public static boolean isAnnotated(Method method, int index) {
    return has(method, index, RuntimeNames.COMPLETION);
  }

  public static boolean isListener(Method method, int index) {
    return method.parameterType(index).is(RuntimeNames.EMITTER)
        || has(method, index, RuntimeNames.LISTENER);
  }

  private static boolean has(Method method, int index, String annotation) {
    return method.declarations().stream()
        .anyMatch(each -> Mirrors.has(each.getParameters().get(index), annotation));
  }
}
