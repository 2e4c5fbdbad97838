package dev.thunkify.processor.plugin;

import java.util.Set;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the types whose values do nothing until they are used.
 *
 * <p>It goes by names, and opens a supertype only if it is being compiled. A test for subtypes
 * would make javac read class files that the program does not need, and a warning about one of
 * those fails a build with {@code -Werror}. Even {@code getKind} reads the file.
 */
final class LazyTypes {
  private final Set<String> sources;
  private final Name thunk;
  private final Name events;
  private final Name cursor;
  private final Name future;
  private final Name open;

  /** Takes the names of the top-level types that are being compiled. */
  LazyTypes(Elements elements, Set<String> sources) {
    this.sources = sources;
    thunk = elements.getName("dev.thunkify.Thunk");
    events = elements.getName("dev.thunkify.events.Events");
    cursor = elements.getName("dev.thunkify.events.Cursor");
    future = elements.getName("java.util.concurrent.CompletableFuture");
    open = elements.getName("open");
  }

  boolean namesOpen(Name method) {
    return method.equals(open);
  }

  /** Takes a type whose class javac has read, as it has for the result of a call. */
  boolean isLazy(@Nullable TypeMirror type) {
    return isEvents(type) || isThunk(type, true);
  }

  /** Takes any type, and so misses a subtype of {@code Thunk} that comes from a class file. */
  boolean isKnownToBeLazy(@Nullable TypeMirror type) {
    return isEvents(type) || isThunk(type, false);
  }

  boolean isEvents(@Nullable TypeMirror type) {
    return type instanceof TypeVariable variable
        ? isEvents(variable.getUpperBound())
        : isNamed(type, events);
  }

  /** Whether it is what {@code Events.open} or {@code Thunk.start} gives. */
  boolean isCursorOrFuture(@Nullable TypeMirror type) {
    return isNamed(type, cursor) || isNamed(type, future);
  }

  /** Whether it is {@code Thunk} or {@code Events} itself, and no subtype. */
  boolean isOfTheRuntime(TypeMirror type) {
    return isNamed(type, thunk) || isNamed(type, events);
  }

  private boolean isThunk(@Nullable TypeMirror type, boolean alreadyRead) {
    if (type instanceof TypeVariable variable) {
      return isThunk(variable.getUpperBound(), alreadyRead);
    }
    if (type instanceof IntersectionType intersection) {
      return hasThunk(intersection.getBounds());
    }
    if (!(type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element)) {
      return false;
    }
    if (element.getQualifiedName().equals(thunk)) {
      return true;
    }
    return (alreadyRead || isBeingCompiled(element))
        && (hasThunk(element.getInterfaces()) || isThunk(element.getSuperclass(), false));
  }

  private boolean hasThunk(Iterable<? extends TypeMirror> supertypes) {
    for (TypeMirror supertype : supertypes) {
      if (isThunk(supertype, false)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBeingCompiled(TypeElement type) {
    String name = type.getQualifiedName().toString();
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (sources.contains(name.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNamed(@Nullable TypeMirror type, Name name) {
    return type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element
        && element.getQualifiedName().equals(name);
  }
}
