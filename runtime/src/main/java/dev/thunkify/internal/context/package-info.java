/** What a run takes along from the thread that started it. It builds on threads and failures. */
@NullMarked
package dev.thunkify.internal.context;

import org.jspecify.annotations.NullMarked;
