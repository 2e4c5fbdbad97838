# Rules for ProGuard and other shrinkers that read its format.

# JSpecify's annotations are for compilers. Programs do not have them on the class path.
-dontwarn org.jspecify.**

# A VarHandle's methods take any arguments, so a shrinker finds no declaration that fits a call.
-dontwarn java.lang.invoke.VarHandle

# ProGuard does not rename the classes in such a call. The runtime also knows its own stack frames by
# their class names. A class that the program does not use is still removed.
-keepnames class dev.thunkify.**

# Some fields are found by name. Others are never read: they keep an object alive, or keep two
# threads off one cache line.
-keepclassmembers class dev.thunkify.** {
  <fields>;
}

# ServiceLoader finds carriers by name.
-keep interface dev.thunkify.ContextCarrier
-keep class * implements dev.thunkify.ContextCarrier {
  public <init>();
  public static ** provider();
}

# The runtime reaches virtual threads by reflection, and does without them on Java 17.
-dontnote dev.thunkify.**
