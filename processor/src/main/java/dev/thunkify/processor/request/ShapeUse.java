package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.model.FormKind;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.DeclaredShape;
import dev.thunkify.processor.shape.ShapeDeclaration;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** Finds the shapes that serve nothing in any wrapper of one annotated element. */
final class ShapeUse {
  private final ShapeDeclaration shape;
  private final List<Job> jobs;

  private ShapeUse(ShapeDeclaration shape, List<Job> jobs) {
    this.shape = shape;
    this.jobs = jobs;
  }

  /** One for each listed shape, with the wrappers that list it. */
  static List<ShapeUse> of(List<Job> jobs) {
    Map<AnnotationMirror, ShapeUse> uses = new LinkedHashMap<>();
    for (Job job : jobs) {
      for (ShapeDeclaration shape : job.shapes().listed()) {
        uses.computeIfAbsent(shape.mirror(), unused -> new ShapeUse(shape, new ArrayList<>()))
            .jobs
            .add(job);
      }
    }
    return List.copyOf(uses.values());
  }

  Element holder() {
    return shape.holder();
  }

  boolean fits() {
    return fits(method -> true);
  }

  /**
   * Reports what the shape does not serve.
   *
   * @param useful the holders of adapters and shapes of which at least one fits
   */
  void check(Set<Element> useful) {
    if (fits()) {
      shape.methods().names().forEach(this::checkName);
    } else if (!holder().equals(shape.type().element())
        && (!useful.contains(holder()) || holder().equals(jobs.get(0).request().annotated()))) {
      reportUnused("of", Job.subjects(jobs), method -> true);
    }
  }

  private void checkName(String name) {
    Predicate<Method> named = method -> MethodNames.matches(name, method);
    List<Method> methods = jobs.stream().flatMap(job -> job.subject().methods().stream()).toList();
    if (methods.stream().noneMatch(named)) {
      String hint = Message.suggestion(MethodNames.nearest(name, methods));
      report("methods", Message.UNKNOWN_METHOD, "methods", name, Job.subjects(jobs), hint);
    } else if (!fits(named)) {
      reportUnused("methods", name, named);
    }
  }

  private boolean fits(Predicate<Method> named) {
    return jobs.stream()
        .anyMatch(
            job ->
                candidates(job, named.and(method -> job.kindOf(method) == shape.kind()))
                    .anyMatch(each -> new DeclaredShape(shape).match(each).isPresent()));
  }

  /** The parameters that the shape's type fits. */
  private Stream<Candidate> candidates(Job job, Predicate<Method> named) {
    return job.subject().methods().stream()
        .filter(named)
        .flatMap(method -> Specialisations.withOriginal(job, method).stream())
        .flatMap(method -> job.candidates(method).stream())
        .filter(candidate -> new DeclaredShape(shape).typeAt(candidate).isPresent());
  }

  private void reportUnused(String member, String where, Predicate<Method> named) {
    String type = shape.type().name();
    for (Job job : jobs) {
      Candidate near =
          candidates(job, named)
              .min(Comparator.comparing(each -> !shape.mayServe(each.method())))
              .orElse(null);
      if (near == null) {
        continue;
      }
      Method method = near.method();
      if (job.kindOf(method) == shape.kind()) {
        ShapeReader.checkError(shape, valuesAt(near), job.site(), job.report());
      } else if (shape.kind() == FormKind.EVENTS) {
        report("item", Message.SHAPE_WITHOUT_EVENTS, type, job.describe(method), method.name());
      } else {
        report("success", Message.SHAPE_WITHOUT_ITEM, type, job.describe(method));
      }
      return;
    }
    // A type that another processor has yet to generate may be the one that fits.
    for (Job job : jobs) {
      job.subject().methods().stream()
          .filter(method -> job.site().sources().contains(method.element()))
          .forEach(method -> MissingTypeException.check(method.parameterTypes(), method.element()));
    }
    report(member, Message.SHAPE_UNUSED, type, where);
  }

  private List<Type> valuesAt(Candidate candidate) {
    Type.Declared type = new DeclaredShape(shape).typeAt(candidate).orElseThrow();
    return candidate.site().members().of(type).stream()
        .filter(shape::gives)
        .flatMap(method -> method.parameterTypes().stream())
        .toList();
  }

  private void report(String member, Message message, Object... arguments) {
    jobs.get(0).report().atMember(holder(), shape.mirror(), member, message, arguments);
  }
}
