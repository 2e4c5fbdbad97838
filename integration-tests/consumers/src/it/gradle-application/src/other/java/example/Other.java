package example;

/** Stands for a source set of the user's own, such as one for integration tests. */
final class Other {}
