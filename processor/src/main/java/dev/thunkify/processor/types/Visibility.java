package dev.thunkify.processor.types;

import dev.thunkify.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Says what source in one package can name and call. */
public final class Visibility {
  /** The identifiers that may name anything but a type. */
  public static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  private final Elements elements;
  private final PackageElement home;
  private final @Nullable ModuleElement module;
  private final Map<TypeElement, Boolean> seen = new HashMap<>();
  private final Map<String, Optional<TypeElement>> found = new HashMap<>();
  private @Nullable Set<String> neighbours;

  Visibility(Elements elements, PackageElement home) {
    this.elements = elements;
    this.home = home;
    this.module = elements.getModuleOf(home);
  }

  public PackageElement home() {
    return home;
  }

  /** The simple names of the top-level types in the package. */
  public Set<String> neighbours() {
    if (neighbours == null) {
      neighbours =
          home.getEnclosedElements().stream()
              .map(type -> type.getSimpleName().toString())
              .collect(Collectors.toUnmodifiableSet());
    }
    return neighbours;
  }

  /** The type that has this canonical name in the package's module. */
  public Optional<TypeElement> find(String name) {
    return found.computeIfAbsent(
        name,
        unused ->
            Optional.ofNullable(
                module == null
                    ? elements.getTypeElement(name)
                    : elements.getTypeElement(module, name)));
  }

  public boolean canSee(TypeElement type) {
    Boolean known = seen.get(type);
    if (known == null) {
      known =
          canUse(type)
              && (type.getEnclosingElement() instanceof TypeElement outer
                  ? canSee(outer)
                  : isHome(type) || isImportable(type))
              && hasName(type);
      seen.put(type, known);
    }
    return known;
  }

  /**
   * Whether any other file can name the type. None can name the class of a compact source file, nor
   * one that another language or an old release has called by a word that Java now reserves.
   */
  public boolean hasName(TypeElement type) {
    String name = type.getSimpleName().toString();
    if (!ParameterNames.isUsable(name) || RESTRICTED.contains(name)) {
      return false;
    } else if (type.getEnclosingElement() instanceof TypeElement outer) {
      return hasName(outer);
    }
    PackageElement place = elements.getPackageOf(type);
    return place.isUnnamed()
        ? CompilerQuirks.isEcj(type) || find(name).isPresent() || !isHome(type)
        : SourceVersion.isName(place.getQualifiedName());
  }

  /** Whether there is a package of this name with types in it. */
  public boolean hasPackage(String name) {
    PackageElement place =
        module == null
            ? elements.getPackageElement(name)
            : elements.getPackageElement(module, name);
    return place != null && !place.getEnclosedElements().isEmpty();
  }

  /** Whether the modifiers of a member let the package use it. */
  public boolean canUse(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && isHome(member));
  }

  /** Whether a subclass in the package can override the method or call the constructor. */
  boolean canInherit(Element member) {
    return canUse(member) || member.getModifiers().contains(Modifier.PROTECTED);
  }

  /** The first class among the types that the package cannot name. */
  public Optional<TypeElement> firstHidden(List<Type> types) {
    for (Type type : types) {
      Optional<TypeElement> hidden =
          type instanceof Type.Declared declared && !canSee(declared.element())
              ? Optional.of(declared.element())
              : firstHidden(type.parts());
      if (hidden.isPresent()) {
        return hidden;
      }
    }
    return Optional.empty();
  }

  /** Whether the package is part of the API of a named module. */
  public boolean isExported() {
    return module != null && !module.isUnnamed() && exports(module, home, null);
  }

  public static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  private boolean isHome(Element element) {
    return elements.getPackageOf(element).getQualifiedName().contentEquals(home.getQualifiedName());
  }

  private boolean isImportable(TypeElement type) {
    PackageElement place = elements.getPackageOf(type);
    if (place.isUnnamed()) {
      return false;
    }
    ModuleElement owner = CompilerQuirks.namedModuleOf(elements, type);
    if (owner != null
        && !owner.equals(module)
        && !elements.isAutomaticModule(owner)
        && !exports(owner, place, module)) {
      return false;
    }
    return module == null
        || module.isUnnamed()
        || (find(type.getQualifiedName().toString()).isPresent()
            && (owner == null || reads(module, owner, false)));
  }

  private boolean reads(ModuleElement from, ModuleElement to, boolean transitiveOnly) {
    if (from.equals(to)
        || to.getQualifiedName().contentEquals("java.base")
        || (elements.isAutomaticModule(from) && elements.isAutomaticModule(to))) {
      return true;
    }
    return !elements.isAutomaticModule(from)
        && ElementFilter.requiresIn(from.getDirectives()).stream()
            .filter(requires -> !transitiveOnly || requires.isTransitive())
            .anyMatch(requires -> reads(requires.getDependency(), to, true));
  }

  private static boolean exports(
      ModuleElement owner, PackageElement place, @Nullable ModuleElement reader) {
    for (var exports : ElementFilter.exportsIn(owner.getDirectives())) {
      if (exports.getPackage().getQualifiedName().contentEquals(place.getQualifiedName())) {
        List<? extends ModuleElement> targets = exports.getTargetModules();
        return targets == null || targets.isEmpty() || (reader != null && targets.contains(reader));
      }
    }
    return false;
  }
}
