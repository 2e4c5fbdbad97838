package dev.thunkify.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Everything that goes into one generated file.
 *
 * @param origin the annotated element
 * @param type the wrapped type, with the wrapper's variables as arguments
 * @param isView whether the wrapper is a final class rather than a subtype
 * @param forwarded the methods that the object made by an interface's {@code wrap} passes on, and
 *     the callback forms that are not inherited and have no thunk form
 * @param receivers for the methods that are called through a parent of the type, that parent
 * @param scope the names that the wrapper's code has in scope without declaring them
 * @param depth null unless the wrapper is deep
 */
public record Wrapper(
    Element origin,
    ClassName name,
    Type.Declared type,
    List<TypeParameter> typeParameters,
    boolean isView,
    boolean isPublic,
    Header header,
    List<CallbackForm> forwarded,
    List<DualMethod> methods,
    List<ResultRecord> records,
    Map<ExecutableElement, Type> receivers,
    Scope scope,
    @Nullable Depth depth) {

  /** How a wrapper records the element that it was generated for. */
  public static String nameOfOrigin(Element origin) {
    return origin instanceof PackageElement place
        ? place.getQualifiedName() + ".package-info"
        : ClassName.get((TypeElement) origin).canonicalName();
  }

  /**
   * Whether there is an object to wrap. A view whose methods are all static has no instances,
   * unless it is deep.
   */
  public boolean hasInstances() {
    return !isView
        || depth != null
        || methods.stream().anyMatch(method -> !method.thunkForm().target().isStatic())
        || forwarded.stream().anyMatch(form -> !form.method().isStatic());
  }

  /** Whether the simple name of a top-level class means something else in this file. */
  public boolean hides(ClassName type) {
    return scope.members().contains(type.simpleName())
        || (!type.packageName().equals(name.packageName())
            && scope.neighbours().contains(type.simpleName()));
  }

  /**
   * The two forms of a method.
   *
   * @param callbackForm null if the wrapper inherits it
   */
  public record DualMethod(@Nullable CallbackForm callbackForm, ThunkForm thunkForm) {}

  /**
   * The names that could hide those which the wrapper needs.
   *
   * @param members inherited fields and member types, and type variables
   * @param neighbours the types in the wrapper's package
   */
  public record Scope(Set<String> members, Set<String> neighbours) {}
}
