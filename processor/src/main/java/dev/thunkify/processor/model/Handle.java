package dev.thunkify.processor.model;

/**
 * A parameter of a listener's method through which the subscription can be stopped.
 *
 * @param hasDemand whether it must also be asked for items, with {@code request(long)}
 */
public record Handle(int position, Cancellation stop, boolean hasDemand) {}
