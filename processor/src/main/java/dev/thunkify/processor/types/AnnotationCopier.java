package dev.thunkify.processor.types;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.Type;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Picks the annotations that carry over: every one on a type, and nullness on a declaration. */
public final class AnnotationCopier {
  private static final Set<String> NULLNESS =
      Set.of(
          "Nullable",
          "NullableDecl",
          "CheckForNull",
          "NonNull",
          "Nonnull",
          "NotNull",
          "NullMarked",
          "NullUnmarked");

  private final Visibility visibility;

  AnnotationCopier(Visibility visibility) {
    this.visibility = visibility;
  }

  public static boolean isNullness(TypeElement annotation) {
    return NULLNESS.contains(annotation.getSimpleName().toString());
  }

  List<Annotation> onType(AnnotatedConstruct type) {
    List<? extends AnnotationMirror> mirrors = type.getAnnotationMirrors();
    return mirrors.isEmpty()
        ? List.of()
        : mirrors.stream().filter(this::isWritable).map(AnnotationCopier::copy).toList();
  }

  /** An annotation that targets both declarations and types shows on both, and is kept once. */
  List<Annotation> onDeclaration(Element element, Type type) {
    List<? extends AnnotationMirror> mirrors = element.getAnnotationMirrors();
    if (mirrors.isEmpty()) {
      return List.of();
    }
    return mirrors.stream()
        .filter(mirror -> isNullness(Mirrors.typeOf(mirror)))
        .filter(mirror -> !leads(Mirrors.typeOf(mirror), type))
        .filter(this::isWritable)
        .map(AnnotationCopier::copy)
        .toList();
  }

  private static boolean leads(TypeElement annotation, Type type) {
    if (type instanceof Type.Array array) {
      return leads(annotation, array.component());
    }
    return type.annotations().stream().anyMatch(a -> a.type().equals(annotation))
        || (type instanceof Type.Declared declared
            && declared.owner() != null
            && leads(annotation, declared.owner()));
  }

  public static Annotation copy(AnnotationMirror mirror) {
    var members = mirror.getElementValues();
    StringJoiner values = new StringJoiner(", ");
    members.forEach(
        (member, value) -> {
          boolean alone = members.size() == 1 && member.getSimpleName().contentEquals("value");
          values.add((alone ? "" : member.getSimpleName() + " = ") + source(value.getValue()));
        });
    return new Annotation(Mirrors.typeOf(mirror), values.toString());
  }

  /** Compilers print values in their own ways, and JavaPoet loses empty arrays. */
  private static String source(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> source(((AnnotationValue) item).getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof AnnotationMirror nested) {
      return "@" + Mirrors.typeOf(nested).getQualifiedName() + "(" + copy(nested).values() + ")";
    } else if (value instanceof VariableElement constant) {
      return ((TypeElement) Mirrors.parent(constant)).getQualifiedName()
          + "."
          + constant.getSimpleName();
    } else if (value instanceof TypeMirror type) {
      return raw(TypeName.get(type)) + ".class";
    } else if (value instanceof String text) {
      return CodeBlock.of("$S", text).toString();
    }
    return literal(value);
  }

  private static TypeName raw(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(raw(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  private static String literal(Object primitive) {
    if (primitive instanceof Character c) {
      return Character.isLetterOrDigit(c) ? "'" + c + "'" : String.valueOf((int) c);
    }
    String suffix = primitive instanceof Long ? "L" : primitive instanceof Float ? "f" : "";
    return switch (primitive.toString()) {
      case "NaN" -> "0f / 0";
      case "Infinity" -> "1f / 0";
      case "-Infinity" -> "-1f / 0";
      default -> primitive + suffix;
    };
  }

  /**
   * A library's class files often name annotations that are not on its users' class path. For its
   * {@code NonNull}, Lombok would add a check to the wrapper, so that making a thunk could throw.
   */
  private boolean isWritable(AnnotationMirror mirror) {
    return isWritable(mirror.getAnnotationType())
        && !CompilerQuirks.isLomboks(Mirrors.typeOf(mirror))
        && Mirrors.typeOf(mirror).getKind() == ElementKind.ANNOTATION_TYPE
        && mirror.getElementValues().values().stream().allMatch(this::isWritable);
  }

  private boolean isWritable(AnnotationValue value) {
    if (CompilerQuirks.isUnresolved(value)) {
      return false;
    }
    Object content = value.getValue();
    if (content instanceof List<?> list) {
      return list.stream().allMatch(item -> isWritable((AnnotationValue) item));
    } else if (content instanceof AnnotationMirror nested) {
      return isWritable(nested);
    } else if (content instanceof VariableElement constant) {
      return isWritable(Mirrors.parent(constant).asType());
    }
    return !(content instanceof TypeMirror type) || isWritable(type);
  }

  private boolean isWritable(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> false;
      case ARRAY -> isWritable(((ArrayType) type).getComponentType());
      case DECLARED -> visibility.canSee((TypeElement) ((DeclaredType) type).asElement());
      default -> true;
    };
  }
}
