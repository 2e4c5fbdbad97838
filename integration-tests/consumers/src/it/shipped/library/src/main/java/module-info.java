/** A client for a message broker. */
module example.broker {
  requires transitive dev.thunkify;

  exports example.broker;
}
