package dev.thunkify.processor.plugin;

import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Knows the methods whose signature tells all that becomes of a value: they pass it to their
 * functions and into their result, and keep it nowhere else.
 */
final class Holders {
  private static final Pattern TYPES =
      Pattern.compile(
          "dev\\.thunkify\\.(Thunks?|Co|Supervisor|events\\.Events)"
              + "|java\\.util\\.(Optional|List|Collection|stream\\.Stream)"
              + "|java\\.util\\.concurrent\\."
              + "(\\w*(Future|Executor|ExecutorService|Task)|CompletionStage|ForkJoinPool)"
              + "|java\\.lang\\.(Iterable|Thread)");

  private static final Pattern FACTORIES =
      Pattern.compile("java\\.util\\.((Set|Map)\\.of|Arrays\\.asList)");

  /** Their argument goes into their result. That of {@code complete} goes into the receiver. */
  private static final Pattern FALLBACKS = Pattern.compile("(exceptionally|recover|orElse)\\w*");

  private Holders() {}

  static boolean isKnown(ExecutableElement method) {
    return TYPES.matcher(Methods.ownerOf(method).getQualifiedName()).matches()
        || FACTORIES.matcher(Methods.nameOf(method)).matches();
  }

  /** Whether the signature tells what becomes of an argument's values of this type variable. */
  static boolean passesOn(ExecutableElement method, TypeMirror parameter, Element variable) {
    boolean isItsOwn = method.getTypeParameters().contains(variable);
    if (isKnown(method)) {
      return isItsOwn
          || method.getKind() == ElementKind.CONSTRUCTOR
          || FALLBACKS.matcher(method.getSimpleName()).matches();
    }
    return isItsOwn && runsATask(method, parameter, variable);
  }

  /**
   * As {@code assertDoesNotThrow} and any library's {@code submit} do. An instance method that
   * returns the bare value does not count, since it may belong to a cache.
   */
  private static boolean runsATask(ExecutableElement method, TypeMirror task, Element variable) {
    TypeMirror result = method.getReturnType();
    boolean givesTheValue =
        result instanceof TypeVariable
            ? method.getModifiers().contains(Modifier.STATIC)
            : Signatures.nameOf(result).matches(".*(Future|CompletionStage)");
    return givesTheValue
        && variable.equals(Signatures.contentOf(result).variable())
        && variable.asType() instanceof TypeVariable type
        && Signatures.nameOf(type.getUpperBound()).equals("java.lang.Object")
        && Signatures.returnsItsContent(task)
        && method.getParameters().stream()
                .filter(parameter -> Signatures.mentions(parameter.asType(), variable))
                .count()
            == 1;
  }
}
