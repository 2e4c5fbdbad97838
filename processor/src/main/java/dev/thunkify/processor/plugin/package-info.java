/**
 * The javac plugin that points at forgotten thunks. It reads method bodies, which no processor can,
 * and shares only the catalogue of messages with the processor. Other compilers never load it.
 */
@NullMarked
package dev.thunkify.processor.plugin;

import org.jspecify.annotations.NullMarked;
