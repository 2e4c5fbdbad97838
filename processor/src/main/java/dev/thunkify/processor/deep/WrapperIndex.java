package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.request.RequestReader;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Says which wrapper a type has, for one reading of a round.
 *
 * <p>Wrappers may hand out one another, so a wrapper that this compilation has yet to write is
 * described by {@link Assumption}s. The round checks them afterwards.
 */
public final class WrapperIndex {
  private final Elements elements;
  private final Map<ClassName, Request> ofRound;
  private final Set<ClassName> written;
  private final Set<Assumption> givenUp;
  private final BiFunction<Element, WrapperIndex, List<Wrapper>> reader;
  private final Map<Element, List<Request>> requests = new HashMap<>();
  private final Map<Element, Set<Assumption>> assumptions = new HashMap<>();

  /**
   * Makes the index.
   *
   * @param ofRound the annotations of this round, by the names of their wrappers
   * @param written the wrappers of earlier rounds
   * @param givenUp what an earlier reading of this round has assumed in vain
   * @param reader gives the wrappers of an element of this round, and reads them if it has not yet
   */
  public WrapperIndex(
      Elements elements,
      Map<ClassName, Request> ofRound,
      Set<ClassName> written,
      Set<Assumption> givenUp,
      BiFunction<Element, WrapperIndex, List<Wrapper>> reader) {
    this.elements = elements;
    this.ofRound = ofRound;
    this.written = written;
    this.givenUp = givenUp;
    this.reader = reader;
  }

  /** What an element's wrappers rest on. */
  public Set<Assumption> assumptionsOf(Element annotated) {
    return assumptions.getOrDefault(annotated, Set.of());
  }

  /** Says that the job's wrapper hands out another. */
  void use(Job job, Request other) {
    if (isToCome(job, other)) {
      assume(job, new Assumption.HasInstances(other.name()));
    }
  }

  /** Whether a wrapper is, or can be assumed to become, a subtype of another wrapper. */
  boolean isSubtype(Job job, Request wrapper, ClassName parent) {
    Assumption.Extends assumption = new Assumption.Extends(wrapper.name(), parent);
    if (wrapper.name().equals(parent)
        || ParentWrapper.wrappersAbove(wrapper.subject(), job.site()).contains(parent)) {
      return true;
    } else if (!isToCome(job, wrapper)) {
      return ParentWrapper.wrappersAbove(elementOf(job, wrapper), job.site()).contains(parent);
    } else if (!wrapper.deep() || givenUp.contains(assumption)) {
      return false;
    }
    assume(job, assumption);
    return true;
  }

  private void assume(Job job, Assumption assumption) {
    assumptions
        .computeIfAbsent(job.request().annotated(), unused -> new LinkedHashSet<>())
        .add(assumption);
  }

  /** The annotation that gives a type its wrapper, as the job's wrapper sees it. */
  Optional<Request> wrapperOf(Job job, Type type) {
    if (!(type instanceof Type.Declared declared)) {
      return Optional.empty();
    }
    TypeElement element = declared.element();
    Element beside = job.request().annotated();
    List<Request> all = new ArrayList<>(requestsOn(beside, job));
    if (!element.equals(beside)) {
      all.addAll(requestsOn(element, job));
    }
    all.removeIf(request -> !request.subject().equals(element) || !isUsable(job, request));
    if (all.size() <= 1) {
      return all.stream().findFirst();
    }
    Optional<Request> usual = all.stream().filter(Request::hasDefaultName).findFirst();
    if (usual.isEmpty()) {
      String names =
          all.stream().map(each -> each.name().simpleName()).collect(Collectors.joining(" and "));
      String name = element.getSimpleName().toString();
      job.report().atMember(job.request().mirror(), "deep", Message.SEVERAL_WRAPPERS, name, names);
    }
    return usual;
  }

  /** The annotation behind a type, if that is a wrapper which the API names before it exists. */
  Optional<Request> named(Type type) {
    return type instanceof Type.Planned planned
        ? Optional.ofNullable(ofRound.get(planned.name()))
        : Optional.empty();
  }

  /** The wrapper of a superinterface. If that cannot be read yet, the job waits with it. */
  ParentWrapper asParent(Job job, Request wrapper, List<Type> arguments) {
    if (!isToCome(job, wrapper)) {
      return ParentWrapper.of(wrapper, elementOf(job, wrapper), arguments, job.site());
    }
    use(job, wrapper);
    return reader.apply(wrapper.annotated(), this).stream()
        .filter(model -> model.name().equals(wrapper.name()))
        .findFirst()
        .map(model -> ParentWrapper.of(wrapper, model, arguments))
        .orElseThrow(
            () -> new MissingTypeException(wrapper.name().simpleName(), wrapper.annotated()));
  }

  private static TypeElement elementOf(Job job, Request wrapper) {
    return job.site().visibility().find(wrapper.name().canonicalName()).orElseThrow();
  }

  private List<Request> requestsOn(Element element, Job job) {
    // The mistakes in another annotation are reported where that annotation is read.
    return requests.computeIfAbsent(
        element,
        unused -> RequestReader.read(element, elements, new Report(element, job.site().sources())));
  }

  private boolean isToCome(Job job, Request wrapper) {
    return job.site().sources().contains(wrapper.annotated()) && !written.contains(wrapper.name());
  }

  private boolean isUsable(Job job, Request wrapper) {
    Visibility visibility = job.site().visibility();
    if (isToCome(job, wrapper)) {
      return visibility.canSee(wrapper.subject())
          && !givenUp.contains(new Assumption.HasInstances(wrapper.name()));
    }
    return visibility
        .find(wrapper.name().canonicalName())
        .filter(found -> Mirrors.has(found, RuntimeNames.GENERATED))
        .filter(visibility::canSee)
        .filter(found -> !wrapper.isView() || hasInstances(found))
        .isPresent();
  }

  private static boolean hasInstances(TypeElement view) {
    return ElementFilter.methodsIn(view.getEnclosedElements()).stream()
        .anyMatch(method -> !method.getModifiers().contains(Modifier.STATIC));
  }
}
