package dev.thunkify.internal.run;

/** The state of a {@link Run}, whose overview has the table of states. */
sealed interface RunState permits Active, Ending {}
