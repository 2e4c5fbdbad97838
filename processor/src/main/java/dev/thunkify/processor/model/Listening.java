package dev.thunkify.processor.model;

/**
 * What makes a form an events form, which returns {@code Events} and reports to an {@code Emitter}.
 *
 * @param returnsDemand whether the returned handle must be asked for items
 */
public record Listening(boolean returnsDemand) {}
