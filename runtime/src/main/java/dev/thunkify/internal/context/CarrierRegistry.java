package dev.thunkify.internal.context;

import static java.util.Objects.requireNonNull;

import dev.thunkify.ContextCarrier;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds the {@link ContextCarrier}s that a class loader can see, and keeps no loader alive. */
public final class CarrierRegistry {
  /** Each carrier is held by its own class, so it is collected with its class loader. */
  private static final ClassValue<AtomicReference<@Nullable ContextCarrier>> INSTANCES =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable ContextCarrier> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  /** Replaced whole, under the class's lock, so that a run reads it without one. */
  private static volatile CarrierRegistry[] known = new CarrierRegistry[0];

  /** Whether the runtime's own class loader has been found to see none. */
  static boolean noneByDefault;

  /** Null stands for the system class loader, as it does for {@link ServiceLoader}. */
  private final @Nullable WeakReference<ClassLoader> loader;

  private final List<WeakReference<ContextCarrier>> found = new ArrayList<>();

  private CarrierRegistry(@Nullable ClassLoader loader) {
    this.loader = loader == null ? null : new WeakReference<>(loader);
    Set<Class<?>> types = new HashSet<>();
    load(CarrierRegistry.class.getClassLoader(), types);
    if (loader != CarrierRegistry.class.getClassLoader() && seesThisRuntime(loader)) {
      load(loader, types);
    }
  }

  /** Reads the service files now, if that has not been done for the loader. */
  public static void preload(@Nullable ClassLoader loader) {
    of(loader);
  }

  static CarrierRegistry of(@Nullable ClassLoader loader) {
    for (CarrierRegistry carriers : known) {
      if (carriers.loader == null
          ? loader == null
          : loader != null && carriers.loader.refersTo(loader)) {
        return carriers;
      }
    }
    return remember(new CarrierRegistry(loader));
  }

  private static synchronized CarrierRegistry remember(CarrierRegistry added) {
    List<CarrierRegistry> kept = new ArrayList<>(List.of(known));
    kept.removeIf(carriers -> carriers.loader != null && carriers.loader.refersTo(null));
    kept.add(added);
    noneByDefault |= added.found.isEmpty(); // Every loader sees at least those of the runtime's.
    known = kept.toArray(new CarrierRegistry[0]);
    return added;
  }

  /** A loader with a copy of the runtime of its own has carriers for that copy. */
  private static boolean seesThisRuntime(@Nullable ClassLoader loader) {
    try {
      ClassLoader asked = loader == null ? ClassLoader.getSystemClassLoader() : loader;
      return Class.forName(ContextCarrier.class.getName(), false, asked) == ContextCarrier.class;
    } catch (ClassNotFoundException | IllegalStateException absentOrStopped) {
      return false;
    }
  }

  private void load(@Nullable ClassLoader from, Set<Class<?>> types) {
    for (var provider : ServiceLoader.load(ContextCarrier.class, from).stream().toList()) {
      if (types.add(provider.type())) {
        AtomicReference<@Nullable ContextCarrier> instance = INSTANCES.get(provider.type());
        if (instance.get() == null) {
          instance.compareAndSet(null, provider.get());
        }
        found.add(new WeakReference<>(instance.get()));
      }
    }
  }

  /** Takes this thread's context. Gives null if there is no carrier. */
  @Nullable Executor capture() {
    Executor all = null;
    for (int i = 0; i < found.size(); i++) {
      ContextCarrier carrier = requireNonNull(found.get(i).get());
      Executor inner = carrier.capture();
      if (inner == null) {
        throw new NullPointerException(
            carrier.getClass().getName() + ".capture returned null. Return Runnable::run instead");
      }
      Executor outer = all;
      all = outer == null ? inner : task -> outer.execute(() -> inner.execute(task));
    }
    return all;
  }
}
