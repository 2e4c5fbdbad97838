package dev.thunkify.processor.header;

import dev.thunkify.processor.model.Method;
import dev.thunkify.processor.model.Parameter;
import dev.thunkify.processor.model.Type;
import dev.thunkify.processor.model.Wrapper;
import dev.thunkify.processor.types.CallbackTypes;
import dev.thunkify.processor.types.Members;
import dev.thunkify.processor.types.MissingTypeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.TypeElement;

/** Finds overloads of which one lambda could fit two, as {@code -Xlint:overloads} does. */
final class LambdaOverloads {
  private final Members members;
  private final Map<Type.Declared, Boolean> functional = new HashMap<>();

  LambdaOverloads(Members members) {
    this.members = members;
  }

  boolean existAmong(List<Method> inherited, List<Wrapper.DualMethod> methods) {
    Map<String, List<List<Type>>> overloads = new HashMap<>();
    BiConsumer<String, List<Parameter>> add =
        (name, parameters) ->
            overloads
                .computeIfAbsent(name + "/" + parameters.size(), unused -> new ArrayList<>())
                .add(Parameter.types(parameters));
    inherited.forEach(method -> add.accept(method.name(), method.parameters()));
    for (Wrapper.DualMethod method : methods) {
      add.accept(method.thunkForm().name(), method.thunkForm().parameters());
      if (method.callbackForm() != null) {
        add.accept(
            method.callbackForm().method().name(), method.callbackForm().method().parameters());
      }
    }
    for (List<List<Type>> group : overloads.values()) {
      if (group.size() > 1 && differInFunctions(group)) {
        return true;
      }
    }
    return false;
  }

  private boolean differInFunctions(List<List<Type>> overloads) {
    for (int i = 0; i < overloads.get(0).size(); i++) {
      Set<TypeElement> functions = new HashSet<>();
      for (List<Type> parameters : overloads) {
        if (parameters.get(i).erasure() instanceof Type.Declared type
            && functional.computeIfAbsent(type, this::isFunctional)) {
          functions.add(type.element());
        }
      }
      if (functions.size() > 1) {
        return true;
      }
    }
    return false;
  }

  /** ECJ's own answer to this is wrong for types from class files. */
  private boolean isFunctional(Type.Declared type) {
    try {
      return type.element().getKind().isInterface()
          && members.of(type).stream().filter(m -> CallbackTypes.isRequired(m.element())).count()
              == 1;
    } catch (MissingTypeException e) {
      return true;
    }
  }
}
