package dev.thunkify.processor.request;

import dev.thunkify.processor.message.Message;
import dev.thunkify.processor.message.Report;
import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.MethodNames;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.shape.Adapter;
import dev.thunkify.processor.shape.OwnCallbackShape;
import dev.thunkify.processor.shape.OwnEmitterShape;
import dev.thunkify.processor.types.Mirrors;
import dev.thunkify.processor.types.MissingTypeException;
import dev.thunkify.processor.types.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the adapters that a request may use, and checks how they are declared. */
public final class AdapterReader {
  private AdapterReader() {}

  public static List<Adapter> read(Request request, Site site, Report report) {
    Set<TypeElement> holders = new LinkedHashSet<>();
    if (request.annotated() instanceof TypeElement type) {
      holders.add(type);
    }
    holders.addAll(request.adapters());
    List<Adapter> adapters = new ArrayList<>();
    for (TypeElement holder : holders) {
      List<ExecutableElement> methods =
          ElementFilter.methodsIn(holder.getEnclosedElements()).stream()
              .filter(method -> Mirrors.has(method, RuntimeNames.ADAPTER))
              .toList();
      if (methods.isEmpty()
          && request.adapters().contains(holder)
          && ShapeReader.mirrorsOn(holder).isEmpty()) {
        report.atMember(request.mirror(), "adapters", Message.NO_ADAPTERS, holder.getSimpleName());
      }
      methods.forEach(method -> read(method, holder, site, report).ifPresent(adapters::add));
    }
    return adapters;
  }

  /** Checks what does not depend on the wrapper, and says whether all is well. */
  public static boolean checkDeclaration(ExecutableElement method, Report report) {
    List<? extends VariableElement> parameters = method.getParameters();
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      report.at(method, Message.ADAPTER_NOT_STATIC, Adapter.describe(method));
    } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
      report.at(method, Message.ADAPTER_NOT_ACCESSIBLE, Adapter.describe(method));
    } else if (parameters.isEmpty()
        || !mayBeCallback(parameters.get(0).asType())
        || !(method.getReturnType() instanceof DeclaredType)) {
      report.at(method, Message.ADAPTER_SIGNATURE, Adapter.describe(method));
    } else {
      return true;
    }
    return false;
  }

  private static boolean mayBeCallback(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
        || (type instanceof DeclaredType declared
            && Stream.of(RuntimeNames.CALLBACK, RuntimeNames.EMITTER)
                .anyMatch(Type.Declared.of((TypeElement) declared.asElement())::is));
  }

  private static Optional<Adapter> read(
      ExecutableElement element, TypeElement holder, Site site, Report report) {
    if (!checkDeclaration(element, report)) {
      return Optional.empty();
    }
    if (!site.visibility().hasName(holder)) {
      report.at(element, Message.NAMELESS_TYPE, Adapter.describe(element), holder);
      return Optional.empty();
    } else if (!site.visibility().canSee(holder) || !site.visibility().canUse(element)) {
      report.at(element, Message.ADAPTER_NOT_ACCESSIBLE, Adapter.describe(element));
      return Optional.empty();
    }
    Method method = site.members().read(element, Type.Declared.of(holder), Set.of());
    MissingTypeException.check(method.types(), element);
    Type result =
        OwnCallbackShape.resultOf(method.parameterType(0), site)
            .or(() -> OwnEmitterShape.itemOf(method.parameterType(0), site))
            .orElse(null);
    if (result == null || !(method.returnType() instanceof Type.Declared)) {
      report.at(element, Message.ADAPTER_SIGNATURE, Adapter.describe(element));
      return Optional.empty();
    }
    AnnotationMirror mirror = Mirrors.find(element, RuntimeNames.ADAPTER).orElseThrow();
    String suffix = Mirrors.string(mirror, "suffix", element);
    if (!SourceVersion.isIdentifier("a" + suffix)) {
      report.at(element, Message.ADAPTER_SUFFIX, suffix);
      return Optional.empty();
    }

    MethodNames methods = new MethodNames(Mirrors.strings(mirror, "methods", element));
    boolean unsubscribes = Mirrors.string(mirror, "unsubscribes", element).equals("true");
    return Optional.of(
        new Adapter(method, result, methods, context(mirror, element), suffix, unsubscribes));
  }

  /** Where the context parameter is, counted from the callback; 0 for none. */
  static int context(AnnotationMirror mirror, Element annotated) {
    return switch (Mirrors.string(mirror, "context", annotated)) {
      case "BEFORE" -> -1;
      case "AFTER" -> 1;
      default -> 0;
    };
  }
}
