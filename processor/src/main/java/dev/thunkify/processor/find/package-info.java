/** Finds the parameter of a method that is its callback, among the adapters and the shapes. */
@NullMarked
package dev.thunkify.processor.find;

import org.jspecify.annotations.NullMarked;
