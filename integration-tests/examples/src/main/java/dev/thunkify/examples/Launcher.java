package dev.thunkify.examples;

/** Starts the example named by the property {@code example}, or else the demo. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws Exception {
    String name = System.getProperty("example", "fetch");
    switch (name) {
      case "fetch" -> dev.thunkify.examples.fetch.Main.main(args);
      case "events" -> dev.thunkify.examples.events.Main.main(args);
      case "generators" -> dev.thunkify.examples.generators.Main.main(args);
      case "driver" -> dev.thunkify.examples.driver.Main.main(args);
      case "web" -> dev.thunkify.examples.web.Main.main(args);
      default -> {
        System.err.println(
            "There is no example \""
                + name
                + "\". Choose fetch, events, generators, driver or web.");
        System.exit(1);
      }
    }
  }
}
