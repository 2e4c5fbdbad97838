package dev.thunkify.processor.round;

import com.google.auto.service.AutoService;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.types.AnnotationCopier;
import dev.thunkify.processor.types.Mirrors;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/**
 * Claims the nullness annotations that wrappers copy from a library, in a round in which nothing
 * but wrappers has them. Otherwise {@code -Xlint:processing} would blame users for annotations that
 * they never wrote. It is a processor of its own because a processor claims all that it supports or
 * nothing, and these annotations may be another's business elsewhere.
 */
@AutoService(Processor.class)
public final class WrapperAnnotationClaimer extends AbstractProcessor {
  /** Makes the processor. The compiler calls this. */
  public WrapperAnnotationClaimer() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  /**
   * javac warns of an option unless a processor that it calls knows it, and it always calls this.
   */
  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Rounds.EXPLAIN);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<? extends TypeElement> copied =
        annotations.stream().filter(AnnotationCopier::isNullness).toList();
    return !copied.isEmpty()
        && annotations.stream().allMatch(type -> copied.contains(type) || isPlain(type))
        && copied.stream()
            .flatMap(type -> round.getElementsAnnotatedWith(type).stream())
            .allMatch(WrapperAnnotationClaimer::isInWrapper);
  }

  /** Whether it is an annotation of the language or one that marks output, which nobody needs. */
  private static boolean isPlain(TypeElement annotation) {
    String name = annotation.getQualifiedName().toString();
    return name.startsWith("java.lang.")
        || name.equals(RuntimeNames.GENERATED)
        || name.equals(RuntimeNames.CHECK_RETURN_VALUE);
  }

  private static boolean isInWrapper(Element element) {
    return !(element instanceof PackageElement || element instanceof ModuleElement)
        && Mirrors.has(Mirrors.topLevel(element), RuntimeNames.GENERATED);
  }
}
