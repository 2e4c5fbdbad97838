package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Signature;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Finds the methods of a type, declared and inherited, each once. */
public final class Members {
  private final TypeReader reader;
  private final Hierarchy hierarchy;
  private final AnnotationCopier annotations;
  private final Map<Type.Declared, List<Method>> known = new HashMap<>();

  Members(TypeReader reader, Hierarchy hierarchy, AnnotationCopier annotations) {
    this.reader = reader;
    this.hierarchy = hierarchy;
    this.annotations = annotations;
  }

  /**
   * The methods that are not private, the type's own first. Those of {@code Object} are left out.
   */
  public List<Method> of(Type.Declared type) {
    return known.computeIfAbsent(type, unused -> select(type, name -> true));
  }

  /** The methods of one name. */
  public List<Method> named(Type.Declared type, String name) {
    return select(type, candidate -> candidate.contentEquals(name));
  }

  /**
   * The methods whose names pass a test. Unlike {@link #of}, this does not make the compiler load
   * the types in the other methods' signatures, and javac may warn of any class file that it loads.
   */
  public List<Method> named(Type.Declared type, Predicate<String> names) {
    return select(type, candidate -> names.test(candidate.toString()));
  }

  private List<Method> select(Type.Declared type, Predicate<Name> names) {
    Set<String> variables = new HashSet<>();
    for (Type part : type.flatten()) {
      if (part instanceof Type.Variable variable) {
        variables.add(variable.name());
      }
    }
    Map<Signature, List<Method>> groups = new LinkedHashMap<>();
    Map<Signature, List<Method>> byDeclaredSignature = new HashMap<>();
    for (Type.Declared declarer : hierarchy.supertypes(type).values()) {
      if (declarer.is("java.lang.Object")) {
        continue;
      }
      for (ExecutableElement element :
          ElementFilter.methodsIn(declarer.element().getEnclosedElements())) {
        if (!names.test(element.getSimpleName())
            || !isMember(element, declarer.element(), type.element())) {
          continue;
        }
        Method method = read(element, declarer, variables);
        // An override may be written with the erasure, and then differs after substitution.
        Signature declared = reader.declaredSignature(element);
        List<Method> group = byDeclaredSignature.get(declared);
        if (group == null || group.stream().noneMatch(other -> areRelated(other, method))) {
          group = groups.computeIfAbsent(method.signature(), unused -> new ArrayList<>(1));
          byDeclaredSignature.put(declared, group);
        }
        group.add(method);
      }
    }
    return groups.values().stream().map(this::merge).toList();
  }

  /** The names of the member types and fields that a subclass of the type has in scope. */
  public Set<String> inheritedNames(TypeElement type) {
    Set<String> names = new HashSet<>();
    for (TypeElement declarer : hierarchy.supertypes(Type.Declared.of(type)).keySet()) {
      for (Element member : declarer.getEnclosedElements()) {
        if (!(member instanceof ExecutableElement)
            && !member.getModifiers().contains(Modifier.PRIVATE)) {
          names.add(member.getSimpleName().toString());
        }
      }
    }
    return names;
  }

  /** Whether a method is a public one of {@code Object}, which an interface may declare again. */
  static boolean isFromObject(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    return switch (method.getSimpleName().toString()) {
      case "toString", "hashCode" -> parameters.isEmpty();
      case "equals" ->
          parameters.size() == 1
              && parameters.get(0).asType() instanceof DeclaredType type
              && Type.Declared.of((TypeElement) type.asElement()).is("java.lang.Object");
      default -> false;
    };
  }

  /** Reads one method as a member of its declaring type. */
  public Method read(ExecutableElement element, Type.Declared declarer, Set<String> variables) {
    boolean isStatic = element.getModifiers().contains(Modifier.STATIC);
    boolean raw = !isStatic && declarer.isRaw();
    Map<Element, Type> scope = TypeReader.scopeOf(declarer);
    List<TypeParameter> typeParameters =
        raw
            ? List.of()
            : reader.declare(element.getTypeParameters(), scope, isStatic ? Set.of() : variables);
    UnaryOperator<Type> asMember = type -> raw ? type.erasure() : type;
    List<Type> types =
        element.getParameters().stream().map(p -> asMember.apply(reader.typeOf(p, scope))).toList();
    List<String> names = ParameterNames.of(element, types);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Type type = types.get(i);
      parameters.add(
          new Parameter(
              names.get(i), type, annotations.onDeclaration(element.getParameters().get(i), type)));
    }
    Type returnType = asMember.apply(reader.typeOf(element, scope));
    return new Method(
        element.getSimpleName().toString(),
        List.of(element),
        typeParameters,
        parameters,
        returnType,
        reader.readAll(element.getThrownTypes(), scope).stream().map(asMember).toList(),
        annotations.onDeclaration(element, returnType),
        raw);
  }

  private static boolean isMember(
      ExecutableElement method, TypeElement declarer, TypeElement type) {
    Set<Modifier> modifiers = method.getModifiers();
    return !modifiers.contains(Modifier.PRIVATE)
        && !(modifiers.contains(Modifier.STATIC)
            && declarer.getKind().isInterface()
            && !declarer.equals(type));
  }

  private boolean areRelated(Method one, Method other) {
    return overrides(one, other) || overrides(other, one);
  }

  private boolean overrides(Method one, Method other) {
    return !one.declarer().equals(other.declarer())
        && hierarchy.inherits(one.declarer(), other.declarer());
  }

  /** Of the methods with one signature, makes the one that overrides them all. */
  private Method merge(List<Method> group) {
    if (group.size() == 1) {
      return group.get(0);
    }
    List<Method> inherited =
        group.stream().filter(m -> group.stream().noneMatch(other -> overrides(other, m))).toList();
    List<Method> rivals =
        inherited.stream()
            .filter(m -> m.declarer().getKind().isClass() && !m.has(Modifier.ABSTRACT))
            .findFirst()
            .map(List::of)
            .orElse(inherited);
    Method best = rivals.get(0);
    for (Method rival : rivals) {
      if (isBetter(rival, best)) {
        best = rival;
      }
    }
    Set<ExecutableElement> declarations = new LinkedHashSet<>(best.declarations());
    group.forEach(method -> declarations.add(method.element()));
    return new Method(
        best.name(),
        List.copyOf(declarations),
        best.typeParameters(),
        best.parameters(),
        best.returnType(),
        thrownByAll(best, rivals),
        best.annotations(),
        best.raw());
  }

  /** An erased signature overrides a generic one, and a narrower return type a wider one. */
  private boolean isBetter(Method rival, Method best) {
    if (isErased(rival) != isErased(best)) {
      return isErased(rival);
    }
    Type returned = alignedWith(best, rival).returnType();
    return !hierarchy.isSubtype(best.returnType(), returned, best.typeParameters())
        && hierarchy.isSubtype(returned, best.returnType(), best.typeParameters());
  }

  private static boolean isErased(Method method) {
    return method.typeParameters().isEmpty()
        && method.parameterTypes().stream().allMatch(type -> type.sameAs(type.erasure()));
  }

  /** The rival with its type variables named as in {@code best}. */
  static Method alignedWith(Method best, Method rival) {
    Map<String, Type> values = new HashMap<>();
    for (int i = 0; i < rival.typeParameters().size(); i++) {
      Type.Variable own = rival.typeParameters().get(i).variable();
      values.put(
          own.name(),
          i < best.typeParameters().size()
              ? best.typeParameters().get(i).variable()
              : own.erasure());
    }
    return rival.substitute(values);
  }

  private List<Type> thrownByAll(Method best, List<Method> rivals) {
    List<List<Type>> clauses = rivals.stream().map(m -> alignedWith(best, m).thrown()).toList();
    return clauses.stream()
        .flatMap(List::stream)
        .filter(type -> clauses.stream().allMatch(clause -> allows(clause, type, best)))
        .distinct()
        .toList();
  }

  boolean allows(List<Type> clause, Type thrown, Method method) {
    return clause.stream().anyMatch(t -> hierarchy.isSubtype(thrown, t, method.typeParameters()));
  }
}
