package dev.thunkify.processor.deep;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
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
 * taken on trust. The round checks that trust afterwards, through {@link #awaitedBy}.
 */
public final class WrapperIndex {
  private final Elements elements;
  private final Map<ClassName, Request> ofRound;
  private final Set<ClassName> written;
  private final Set<ClassName> withoutInstances;
  private final Map<Element, List<Request>> requests = new HashMap<>();
  private final Map<Element, Set<Request>> awaited = new HashMap<>();

  /**
   * Makes the index.
   *
   * @param ofRound the annotations of this round, by the names of their wrappers
   * @param written the wrappers of earlier rounds
   * @param withoutInstances the views of this round that have turned out to have no {@code wrap}
   */
  public WrapperIndex(
      Elements elements,
      Map<ClassName, Request> ofRound,
      Set<ClassName> written,
      Set<ClassName> withoutInstances) {
    this.elements = elements;
    this.ofRound = ofRound;
    this.written = written;
    this.withoutInstances = withoutInstances;
  }

  /** The wrappers that an element's own wrappers mention, and that are still to be written. */
  public Set<Request> awaitedBy(Element annotated) {
    return awaited.getOrDefault(annotated, Set.of());
  }

  /** Says that the job's wrapper mentions another. */
  void use(Job job, Request other) {
    if (isToCome(job, other)) {
      awaited
          .computeIfAbsent(job.request().annotated(), unused -> new LinkedHashSet<>())
          .add(other);
    }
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

  /** The class of a wrapper. If that is still to be written, the job waits for a later round. */
  TypeElement elementOf(Job job, Request wrapper) {
    return job.site()
        .visibility()
        .find(wrapper.name().canonicalName())
        .filter(found -> !isToCome(job, wrapper))
        .orElseThrow(
            () -> new MissingTypeException(wrapper.name().simpleName(), wrapper.annotated()));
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
      return visibility.canSee(wrapper.subject()) && !withoutInstances.contains(wrapper.name());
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
