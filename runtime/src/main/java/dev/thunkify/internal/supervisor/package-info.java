/** Runs that outlive their caller, and their shutdown. It builds on runs. */
@NullMarked
package dev.thunkify.internal.supervisor;

import org.jspecify.annotations.NullMarked;
