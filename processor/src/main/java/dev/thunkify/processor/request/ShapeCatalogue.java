package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Candidate;
import dev.thunkify.processor.shape.ShapeDeclaration;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** The shapes that one wrapper may use: those beside its adapters, and those on callback types. */
public final class ShapeCatalogue {
  private final Site site;
  private final Report report;
  private final List<ShapeDeclaration> listed = new ArrayList<>();
  private final Map<Element, List<ShapeDeclaration>> byHolder = new HashMap<>();

  public ShapeCatalogue(Request request, Site site, Report report) {
    this.site = site;
    this.report = report;
    Set<Element> holders = new LinkedHashSet<>(List.of(request.annotated()));
    holders.addAll(request.adapters());
    holders.forEach(holder -> listed.addAll(on(holder)));
  }

  /** The shapes on the annotated element and on the types that its {@code adapters} names. */
  public List<ShapeDeclaration> listed() {
    return listed;
  }

  /** The listed shapes, and those on the parameter's own type, that may serve its method. */
  public List<ShapeDeclaration> near(Candidate candidate) {
    List<ShapeDeclaration> own =
        candidate.type() instanceof Type.Declared type ? on(type.element()) : List.of();
    return listed.isEmpty() && own.isEmpty()
        ? List.of()
        : Stream.concat(listed.stream(), own.stream().filter(shape -> !listed.contains(shape)))
            .filter(shape -> shape.mayServe(candidate.method()))
            .toList();
  }

  private List<ShapeDeclaration> on(Element holder) {
    return byHolder.computeIfAbsent(holder, unused -> ShapeReader.read(holder, site, report));
  }
}
