module example {
  requires example.broker;
}
