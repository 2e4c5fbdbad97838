package dev.thunkify.libraries.context;

import dev.thunkify.ThrowingRunnable;
import java.net.URL;
import java.net.URLClassLoader;

/** Registers a carrier through a context class loader, so that the other tests run with none. */
public final class Application {
  private final ClassLoader loader;

  public Application(String carrier) {
    URL services = Application.class.getResource("/carriers/" + carrier + "/");
    loader = new URLClassLoader(new URL[] {services}, Application.class.getClassLoader());
  }

  public void run(ThrowingRunnable code) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      code.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
