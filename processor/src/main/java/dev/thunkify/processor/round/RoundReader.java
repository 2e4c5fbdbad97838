package dev.thunkify.processor.round;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.assemble.WrapperReader;
import dev.thunkify.processor.deep.Assumption;
import dev.thunkify.processor.deep.WrapperIndex;
import dev.thunkify.processor.header.Headers;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.request.AdapterReader;
import dev.thunkify.processor.request.AdapterUse;
import dev.thunkify.processor.request.Job;
import dev.thunkify.processor.request.Request;
import dev.thunkify.processor.request.RequestReader;
import dev.thunkify.processor.request.ShapeCatalogue;
import dev.thunkify.processor.request.ShapeReader;
import dev.thunkify.processor.request.WrapperNames;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.types.CompilerQuirks;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.PlannedWrappers;
import dev.thunkify.processor.types.Site;
import dev.thunkify.processor.types.Sources;
import dev.thunkify.processor.types.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.Elements;

/** Reads the annotated elements of one round. A broken one never hides the errors of another. */
final class RoundReader {
  private final Elements elements;
  private final Sources sources;
  private final Map<ClassName, String> written;
  private final Predicate<ClassName> isInOutput;
  private final boolean explain;

  /**
   * Makes the reader.
   *
   * @param written for each wrapper of an earlier round, the type that it wraps
   * @param isInOutput whether the folder that this compilation writes to has a class already
   */
  RoundReader(
      Elements elements,
      Sources sources,
      Map<ClassName, String> written,
      Predicate<ClassName> isInOutput,
      boolean explain) {
    this.elements = elements;
    this.sources = sources;
    this.written = written;
    this.isInOutput = isInOutput;
    this.explain = explain;
  }

  List<Reading> read(List<Element> annotated) {
    Map<ClassName, Request> requests = new HashMap<>();
    for (Element element : annotated) {
      attempt(
          element,
          report -> {
            for (Request request : RequestReader.read(element, elements, report)) {
              requests.putIfAbsent(request.name(), request);
              CompilerQuirks.loadEarlierWrapper(elements, element, request.name().canonicalName());
            }
            return List.of();
          });
    }
    Set<ClassName> expected = new HashSet<>(requests.keySet());
    Set<Assumption> givenUp = new HashSet<>();
    while (true) {
      PlannedWrappers planned = new PlannedWrappers(expected);
      Pass pass = new Pass(annotated, planned);
      WrapperIndex index =
          new WrapperIndex(elements, requests, written.keySet(), givenUp, pass::modelsOf);
      AwaitedWrappers awaited =
          new AwaitedWrappers(
              annotated.stream().map(each -> pass.read(each, index)).toList(), index);
      List<Reading> readings = awaited.withoutWaiting();
      // A wrapper that mentions another must wait, or be left out, along with it.
      Set<ClassName> lost = new HashSet<>(planned.mentioned());
      readings.forEach(reading -> reading.wrappers().forEach(w -> lost.remove(w.name())));
      if (!givenUp.addAll(awaited.disproved()) && !expected.removeAll(lost)) {
        return readings;
      }
    }
  }

  /** One reading of every element. A deep wrapper has its parents read ahead of their turn. */
  private final class Pass {
    private final Set<Element> unread;
    private final PlannedWrappers planned;
    private final Map<PackageElement, Site> sites = new HashMap<>();
    private final Map<PackageElement, Headers> headers = new HashMap<>();
    private final WrapperNames names = new WrapperNames(elements, written, isInOutput);
    private final Map<Element, Reading> readings = new HashMap<>();

    Pass(List<Element> annotated, PlannedWrappers planned) {
      this.unread = new HashSet<>(annotated);
      this.planned = planned;
    }

    Reading read(Element element, WrapperIndex index) {
      if (unread.remove(element)) {
        PackageElement home = elements.getPackageOf(element);
        Site site =
            sites.computeIfAbsent(home, unused -> Site.of(elements, sources, home, planned));
        Headers its = headers.computeIfAbsent(home, unused -> Headers.of(elements, site));
        readings.put(
            element,
            attempt(element, report -> wrappersOf(element, site, its, names, index, report)));
      }
      return requireNonNull(readings.get(element));
    }

    List<Wrapper> modelsOf(Element element, WrapperIndex index) {
      return unread.contains(element) || readings.containsKey(element)
          ? read(element, index).wrappers()
          : List.of();
    }
  }

  private Reading attempt(Element element, Function<Report, List<Wrapper>> step) {
    Report report = new Report(element, sources);
    try {
      return new Reading(element, step.apply(report), report, null);
    } catch (MissingTypeException e) {
      return new Reading(element, List.of(), report, e);
    } catch (RuntimeException e) {
      CompilerQuirks.missingClass(e)
          .ifPresentOrElse(
              name -> report.at(element, Message.MISSING_CLASS, element, name),
              () -> report.at(element, Message.INTERNAL_ERROR, element, Message.failure(e)));
      return new Reading(element, List.of(), report, null);
    }
  }

  private List<Wrapper> wrappersOf(
      Element element,
      Site site,
      Headers headers,
      WrapperNames names,
      WrapperIndex index,
      Report report) {
    List<Request> requests = new ArrayList<>(RequestReader.read(element, elements, report));
    requests.removeIf(request -> !names.claim(request, site, report));
    int errors = report.errors();
    List<Job> jobs = new ArrayList<>();
    for (Request request : requests) {
      Subject subject = Subject.read(request.subject(), site);
      List<Adapter> adapters = AdapterReader.read(request, site, report);
      jobs.add(
          new Job(
              request,
              subject,
              adapters,
              new ShapeCatalogue(request, site, report),
              site,
              headers,
              report));
    }
    // A shape's users may be in another module, so its own compilation checks what it can.
    if (requests.isEmpty()) {
      ShapeReader.read(element, site, report);
    }
    // What follows from a faulty adapter, such as a type without callbacks, is no news.
    if (report.errors() == errors) {
      AdapterUse.check(jobs);
    }
    if (report.errors() > errors) {
      return List.of();
    }
    return jobs.stream()
        .flatMap(job -> new WrapperReader(job, index, explain).read().stream())
        .toList();
  }
}
