/** The JDK's bound properties. */
@Thunkify(
    of = PropertyChangeSupport.class,
    name = "BeanThunks",
    events = "addPropertyChangeListener")
@NullMarked
package dev.thunkify.libraries.beans;

import dev.thunkify.Thunkify;
import java.beans.PropertyChangeSupport;
import org.jspecify.annotations.NullMarked;
