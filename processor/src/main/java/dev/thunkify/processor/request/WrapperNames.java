package dev.thunkify.processor.request;

import com.palantir.javapoet.ClassName;
import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Site;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Gives each wrapper's name to one annotation, of this compilation or of an earlier one. */
public final class WrapperNames {
  private final Elements elements;
  private final Map<ClassName, String> taken;
  private final Predicate<ClassName> isInOutput;

  /**
   * Makes the table.
   *
   * @param written for each wrapper of an earlier round, the type that it wraps
   * @param isInOutput whether the folder that this compilation writes to has the class already
   */
  public WrapperNames(
      Elements elements, Map<ClassName, String> written, Predicate<ClassName> isInOutput) {
    this.elements = elements;
    this.taken = new HashMap<>(written);
    this.isInOutput = isInOutput;
  }

  /** Takes the name that a request asks for, or reports why it cannot have it. */
  public boolean claim(Request request, Site site, Report report) {
    ClassName name = request.name();
    String other = taken.get(name);
    if (other != null) {
      report.atMember(request.mirror(), "name", Message.DUPLICATE_WRAPPER, name, other);
      return false;
    }
    TypeElement present =
        site.visibility().neighbours().contains(name.simpleName())
            ? site.visibility().find(name.canonicalName()).orElse(null)
            : null;
    if (present != null && !mayReplace(present, request, site, report)) {
      return false;
    }
    taken.put(name, request.subject().getQualifiedName().toString());
    return true;
  }

  /** An incremental build shows only some annotations, and the wrappers that the others gave. */
  private boolean mayReplace(TypeElement present, Request request, Site site, Report report) {
    ClassName name = request.name();
    AnnotationMirror mark = Mirrors.find(present, RuntimeNames.GENERATED).orElse(null);
    if (mark == null) {
      report.atMember(request.mirror(), "name", Message.NAME_IN_USE, name.simpleName());
      return false;
    }
    String origin = Mirrors.string(mark, "origin", present);
    if (origin.isEmpty()
        || origin.equals(Wrapper.nameOfOrigin(request.annotated()))
        || find(origin, site).filter(rival -> asksFor(rival, name, site)).isEmpty()) {
      return true;
    }
    boolean overwrites = isInOutput.test(name);
    Message message = overwrites ? Message.OVERWRITES_WRAPPER : Message.HIDES_WRAPPER;
    report.atMember(request.mirror(), "name", message, name, origin);
    return !overwrites;
  }

  private static Optional<? extends Element> find(String origin, Site site) {
    PackageElement home = site.visibility().home();
    return origin.equals(Wrapper.nameOfOrigin(home))
        ? Optional.of(home)
        : site.visibility().find(origin);
  }

  private boolean asksFor(Element rival, ClassName name, Site site) {
    try {
      return RequestReader.read(rival, elements, new Report(rival, site.sources())).stream()
          .anyMatch(request -> request.name().equals(name));
    } catch (MissingTypeException e) {
      return false; // It names a type that is gone, so it is about to be compiled again or deleted.
    }
  }
}
