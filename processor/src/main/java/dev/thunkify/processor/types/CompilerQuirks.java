package dev.thunkify.processor.types;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What differs between compilers and their releases. */
public final class CompilerQuirks {
  /**
   * What javac 17 calls an unresolved type with type arguments. It keeps neither name nor those.
   */
  private static final String NAMELESS_TYPE = "<any>";

  private static final Pattern UNRESOLVED = Pattern.compile("The type (\\S+) cannot be resolved");

  private CompilerQuirks() {}

  /** Whether an element is the Eclipse compiler's. */
  public static boolean isEcj(Element element) {
    return element.getClass().getName().startsWith("org.eclipse.");
  }

  /** Whether an annotation is an order to Lombok, which changes what the compiler makes of it. */
  public static boolean isLomboks(TypeElement annotation) {
    return annotation.getQualifiedName().toString().startsWith("lombok.");
  }

  /** In place of a value that they cannot resolve, compilers give one of two strings, or null. */
  static boolean isUnresolved(AnnotationValue value) {
    Object content = value.getValue();
    return content == null
        || content.equals("<error>")
        || content.equals(NAMELESS_TYPE)
        || (content instanceof TypeMirror type && type.getKind() == TypeKind.ERROR);
  }

  /** The name of an unresolved type as the source has it, which may be simple or qualified. */
  static String nameOfMissing(DeclaredType type) {
    String name =
        type.asElement() instanceof TypeElement element
            ? element.getQualifiedName().toString()
            : "";
    return name.isEmpty() ? type.toString() : name;
  }

  /** Where a class file has no parameter names, compilers make up {@code arg0}, {@code arg1}. */
  static boolean hasParameterNames(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).getSimpleName().contentEquals("arg" + i)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Has javac read an earlier build's wrapper, if there is one, before its package is listed. The
   * listing would otherwise load the records in it, and javac 17 crashes on a record that it gets
   * from a class file first and from source later.
   */
  public static void loadEarlierWrapper(Elements elements, Element annotated, String name) {
    ModuleElement module = elements.getModuleOf(annotated);
    if (module != null && !isEcj(annotated)) {
      elements.getTypeElement(module, name);
    }
  }

  /** The module of an element, or null: without modules, compilers give null or a nameless one. */
  static @Nullable ModuleElement namedModuleOf(Elements elements, Element element) {
    ModuleElement module = elements.getModuleOf(element);
    return module == null || module.isUnnamed() ? null : module;
  }

  /**
   * Whether a comment is Markdown. The method that tells came with JDK 23, as did such comments.
   */
  public static boolean hasMarkdownComment(Elements elements, Element element) {
    if (Runtime.version().feature() < 23) {
      return false;
    }
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return String.valueOf(kind).equals("END_OF_LINE");
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** The declaration of a type variable. For an annotated use, ECJ gives an unequal copy of it. */
  static TypeParameterElement declarationOf(TypeVariable use) {
    TypeParameterElement element = (TypeParameterElement) use.asElement();
    if (!use.getAnnotationMirrors().isEmpty()
        && element.getGenericElement() instanceof Parameterizable owner) {
      for (TypeParameterElement declared : owner.getTypeParameters()) {
        if (declared.getSimpleName().contentEquals(element.getSimpleName())) {
          return declared;
        }
      }
    }
    return element;
  }

  /** ECJ throws when a class file's supertype is missing. This gives the name of that type. */
  public static Optional<String> missingClass(RuntimeException exception) {
    Matcher matcher = UNRESOLVED.matcher(String.valueOf(exception.getMessage()));
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** The kind of a type. ECJ calls an array or a wildcard erroneous if a part of it is. */
  static TypeKind kindOf(TypeMirror type) {
    TypeKind kind = type.getKind();
    if (kind != TypeKind.ERROR || type instanceof DeclaredType) {
      return kind;
    }
    return type instanceof ArrayType
        ? TypeKind.ARRAY
        : type instanceof WildcardType ? TypeKind.WILDCARD : TypeKind.TYPEVAR;
  }
}
