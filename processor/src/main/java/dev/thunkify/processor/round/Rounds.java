package dev.thunkify.processor.round;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.request.AdapterReader;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.SourceView;
import dev.thunkify.processor.types.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Takes annotated elements through reading and writing, and puts off those that must wait. */
public final class Rounds {
  /** The option that has every decision explained. */
  public static final String EXPLAIN = "thunkify.explain";

  /** An annotated type or package, by name: elements do not outlast their round. */
  private record Deferred(@Nullable String module, String name, boolean isPackage) {
    static Deferred of(Element element, Elements elements) {
      ModuleElement module = elements.getModuleOf(element);
      return new Deferred(
          module == null ? null : module.getQualifiedName().toString(),
          ((QualifiedNameable) element).getQualifiedName().toString(),
          element instanceof PackageElement);
    }

    @Nullable Element find(Elements elements) {
      ModuleElement owner = module == null ? null : elements.getModuleElement(module);
      if (owner == null) {
        return isPackage ? elements.getPackageElement(name) : elements.getTypeElement(name);
      }
      return isPackage
          ? elements.getPackageElement(owner, name)
          : elements.getTypeElement(owner, name);
    }
  }

  private final Elements elements;
  private final boolean explain;
  private final Sources sources;
  private final Reporter reporter;
  private final List<Deferred> deferred = new ArrayList<>();

  private final WrapperFiles files;

  /** For each element that was put off for Lombok's sake, how often. */
  private final Map<Deferred, Integer> waited = new HashMap<>();

  public Rounds(ProcessingEnvironment environment) {
    this.files = new WrapperFiles(environment);
    this.elements = environment.getElementUtils();
    this.explain = explains(environment);
    this.sources = new Sources(SourceView.of(environment));
    this.reporter = new Reporter(environment.getMessager());
  }

  private static boolean explains(ProcessingEnvironment environment) {
    String option = environment.getOptions().getOrDefault(EXPLAIN, "false");
    if (option == null || option.equalsIgnoreCase("true")) {
      return true;
    }
    if (!option.equalsIgnoreCase("false")) {
      Message message = Message.UNKNOWN_EXPLAIN_VALUE;
      environment.getMessager().printMessage(message.kind(), message.format(option));
    }
    return false;
  }

  public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    sources.addAll(round.getRootElements());
    Set<Element> annotated = new LinkedHashSet<>();
    deferred.stream().map(d -> d.find(elements)).filter(Objects::nonNull).forEach(annotated::add);
    deferred.clear();
    for (TypeElement annotation : annotations) {
      switch (annotation.getQualifiedName().toString()) {
        case RuntimeNames.THUNKIFY,
            RuntimeNames.THUNKIFY_LIST,
            RuntimeNames.SHAPE,
            RuntimeNames.SHAPES ->
            annotated.addAll(round.getElementsAnnotatedWith(annotation));
        case RuntimeNames.ADAPTER ->
            ElementFilter.methodsIn(round.getElementsAnnotatedWith(annotation))
                .forEach(this::checkAdapter);
        default -> {}
      }
    }
    // The compiler itself rejects the annotation anywhere else.
    List<Element> ordered =
        annotated.stream()
            .filter(element -> element instanceof TypeElement || element instanceof PackageElement)
            .sorted(
                Comparator.comparing(e -> ((QualifiedNameable) e).getQualifiedName().toString()))
            .toList();
    List<Element> ready = new ArrayList<>();
    for (Element element : ordered) {
      if (!waitsForLombok(element, new Lombok(element, sources).roundsToWait(), round)) {
        ready.add(element);
      }
    }
    new RoundReader(elements, sources, files.written(), files::isInOutput, explain)
        .read(ready)
        .forEach(reading -> finish(reading, round));
  }

  private void finish(Reading reading, RoundEnvironment round) {
    Element annotated = reading.annotated();
    MissingTypeException missing = reading.missing();
    if (missing != null) {
      if (round.processingOver()) {
        giveUp(annotated, missing);
      } else {
        deferred.add(Deferred.of(annotated, elements));
      }
      return;
    }
    boolean mayHeal =
        reading.report().entries().stream().anyMatch(e -> e.kind() == Diagnostic.Kind.ERROR)
            && new Lombok(annotated, sources).mayAddMembers();
    if (mayHeal && !round.processingOver() && waitsForLombok(annotated, 1, round)) {
      return;
    }
    // The last round is too late for a quiet build, but if Lombok did not run there is no other.
    if (!round.processingOver()
        || (!round.errorRaised() && waited.containsKey(Deferred.of(annotated, elements)))) {
      reading.wrappers().forEach(wrapper -> files.write(wrapper, reading.report()));
    }
    reporter.print(reading.report());
  }

  /** Puts an element off, unless it has waited for so many rounds already. */
  private boolean waitsForLombok(Element annotated, int rounds, RoundEnvironment round) {
    Deferred key = Deferred.of(annotated, elements);
    if (waited.getOrDefault(key, 0) >= rounds || (round.processingOver() && !round.errorRaised())) {
      return false;
    }
    waited.merge(key, 1, Integer::sum);
    return deferred.add(key);
  }

  /** An adapter's users may be in another module, so its own compilation checks what it can. */
  private void checkAdapter(ExecutableElement method) {
    if (new Lombok(Mirrors.parent(method), sources).makesStatic()) {
      return;
    }
    Report report = new Report(method, sources);
    AdapterReader.checkDeclaration(method, report);
    reporter.print(report);
  }

  /** The compiler reports what the source lacks, but not what a class file does. */
  private void giveUp(Element annotated, MissingTypeException missing) {
    Report report = new Report(annotated, sources);
    Message message = sources.contains(missing.user()) ? Message.UNRESOLVED : Message.MISSING_CLASS;
    report.at(annotated, message, annotated, missing.typeName());
    reporter.print(report);
  }
}
