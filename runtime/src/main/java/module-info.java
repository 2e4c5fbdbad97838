/** Lazy thunks over callback APIs, and coroutines that await them. */
module dev.thunkify {
  requires static org.jspecify;

  exports dev.thunkify;
  exports dev.thunkify.events;
  exports dev.thunkify.generator;
  exports dev.thunkify.middleware;
  exports dev.thunkify.test;
  exports dev.thunkify.wiring;

  uses dev.thunkify.ContextCarrier;
}
