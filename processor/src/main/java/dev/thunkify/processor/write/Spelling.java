package dev.thunkify.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.thunkify.processor.model.Annotation;
import dev.thunkify.processor.model.RuntimeNames;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.TypeParameter;
import dev.thunkify.processor.model.Words;
import dev.thunkify.processor.model.Wrapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.TypeElement;

/**
 * Spells the types of one file, and collects its imports. JavaPoet gets each type as finished text,
 * because it knows neither what the file inherits nor what else is in its package, drops the
 * annotations of wildcards, and would write the whole file twice to find the imports.
 */
final class Spelling {
  private final ClassName wrapper;
  private final Wrapper file;

  /** The top-level class that each simple name stands for. The first to ask has it. */
  private final Map<String, ClassName> owners = new HashMap<>();

  private final Map<Object, String> classes = new HashMap<>();
  private final Map<Type, TypeName> types = new HashMap<>();
  private final Map<String, AnnotationSpec> markers = new HashMap<>();

  Spelling(Wrapper wrapper) {
    this.wrapper = wrapper.name();
    this.file = wrapper;
    owners.put(this.wrapper.simpleName(), this.wrapper);
  }

  /** The imports that the spellings so far need, in order. */
  List<String> imports() {
    Set<String> implicit = new HashSet<>(List.of("", "java.lang", wrapper.packageName()));
    return owners.values().stream()
        .filter(name -> !implicit.contains(name.packageName()))
        .map(ClassName::canonicalName)
        .sorted()
        .toList();
  }

  String name(Class<?> type) {
    return classes.computeIfAbsent(type, unused -> name(ClassName.get(type)));
  }

  String name(TypeElement type) {
    return classes.computeIfAbsent(type, unused -> name(ClassName.get(type)));
  }

  String name(ClassName name) {
    if (wrapper.equals(name.enclosingClassName())) {
      return name.simpleName();
    }
    ClassName top = name.topLevelClassName();
    if (top.equals(wrapper)
        && !name.equals(wrapper)
        && file.records().stream()
            .anyMatch(record -> record.name().equals(name.enclosingClassName()))) {
      return String.join(".", name.simpleNames().subList(1, 3));
    }
    String simple = top.simpleName();
    return !file.hides(top) && owners.computeIfAbsent(simple, unused -> top).equals(top)
        ? String.join(".", name.simpleNames())
        : name.canonicalName();
  }

  /** How a top-level class would be spelled now. It is not imported until it really is spelled. */
  String peek(ClassName top) {
    return !file.hides(top) && owners.getOrDefault(top.simpleName(), top).equals(top)
        ? top.simpleName()
        : top.canonicalName();
  }

  /** Takes a name for a local class that hides no class which the file may need. */
  String localClass(String wanted) {
    Set<String> used = new HashSet<>(owners.keySet());
    used.addAll(file.scope().members());
    used.addAll(file.scope().neighbours());
    String name = Words.unique(wanted, used);
    owners.put(name, wrapper.nestedClass(name));
    return name;
  }

  String runtimeName(String simpleName) {
    return classes.computeIfAbsent(
        simpleName, unused -> name(ClassName.get(RuntimeNames.PACKAGE, simpleName)));
  }

  /** The runtime's class that holds the code which all forms share. */
  String wiring() {
    return name(RuntimeNames.WIRING);
  }

  /** A type that JavaPoet writes as it is given. */
  static TypeName verbatim(String text) {
    return TypeVariableName.get(text);
  }

  TypeName of(Type type) {
    TypeName name = types.get(type);
    if (name == null) {
      // JavaPoet has to see the brackets, to write the last ones of a varargs method as dots.
      name =
          type instanceof Type.Array array
              ? ArrayTypeName.of(of(array.component())).annotated(annotations(array.annotations()))
              : verbatim(text(type));
      types.put(type, name);
    }
    return name;
  }

  String text(Type type) {
    if (type instanceof Type.Array) {
      return of(type).toString();
    } else if (type instanceof Type.Declared declared) {
      String name =
          declared.owner() == null
              ? name(declared.element())
              : text(declared.owner()) + "." + declared.element().getSimpleName();
      return annotated(name, type) + arguments(declared.arguments());
    } else if (type instanceof Type.Planned planned) {
      return annotated(name(planned.name()), type) + arguments(planned.arguments());
    } else if (type instanceof Type.Wildcard wildcard) {
      String bound = wildcard.lower() ? " super " : " extends ";
      boolean plain = !wildcard.lower() && isPlainObject(wildcard.bound());
      return annotated("?", type) + (plain ? "" : bound + text(wildcard.bound()));
    }
    return annotated(type.describe(), type);
  }

  String arguments(List<Type> arguments) {
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    arguments.forEach(argument -> text.add(text(argument)));
    return text.toString();
  }

  List<TypeVariableName> variables(List<TypeParameter> parameters) {
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      List<Type> bounds = parameter.bounds();
      boolean unbounded = bounds.size() == 1 && isPlainObject(bounds.get(0));
      variables.add(
          TypeVariableName.get(parameter.name())
              .withBounds(unbounded ? List.of() : bounds.stream().map(this::of).toList())
              .annotated(annotations(parameter.annotations())));
    }
    return variables;
  }

  /** An annotation without values, given its spelled name. */
  AnnotationSpec marker(String name) {
    return markers.computeIfAbsent(name, unused -> annotation(name, ""));
  }

  static AnnotationSpec annotation(String name, String values) {
    AnnotationSpec.Builder spec = AnnotationSpec.builder(ClassName.get("", name));
    // JavaPoet leaves out the name "value", and so keeps all the members on one line.
    return (values.isEmpty() ? spec : spec.addMember("value", "$L", values)).build();
  }

  List<AnnotationSpec> annotations(List<Annotation> annotations) {
    List<AnnotationSpec> specs = new ArrayList<>();
    annotations.forEach(each -> specs.add(annotation(name(each.type()), each.values())));
    return specs;
  }

  /** An annotation on a type stands before the last part of its name. */
  private String annotated(String name, Type type) {
    if (type.annotations().isEmpty()) {
      return name;
    }
    int last = name.lastIndexOf('.') + 1;
    StringBuilder text = new StringBuilder(name.substring(0, last));
    annotations(type.annotations()).forEach(spec -> text.append(spec).append(' '));
    return text + name.substring(last);
  }

  private static boolean isPlainObject(Type type) {
    return type.is("java.lang.Object") && type.annotations().isEmpty();
  }
}
