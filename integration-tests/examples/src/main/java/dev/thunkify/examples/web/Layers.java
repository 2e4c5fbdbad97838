package dev.thunkify.examples.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thunkify.middleware.Middleware;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Layers that any app could use. */
final class Layers {
  private static final Pattern ENTITY_TAG = Pattern.compile("(W/)?\"[^\"]*+\"");

  private Layers() {}

  /** Logs one word on the way down and another on the way back up. */
  static Middleware<Context> trace(String down, String up, Consumer<String> log) {
    return (context, next) -> {
      log.accept(down);
      next.proceed();
      log.accept(up);
    };
  }

  /** Adds the time that everything downstream took. */
  static Middleware<Context> responseTime() {
    return (context, next) -> {
      long start = System.nanoTime();
      next.proceed();
      long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
      context.header("X-Response-Time", millis + "ms");
    };
  }

  /** Turns a downstream failure into a 500. The cause goes to the log and not to the client. */
  static Middleware<Context> serverErrors(Consumer<String> log) {
    return (context, next) -> {
      try {
        next.proceed();
      } catch (Exception e) {
        log.accept(context.path() + " failed: " + e);
        context.replaceWithServerError();
      }
    };
  }

  /**
   * Tags each page, and checks {@code If-Match} and {@code If-None-Match} in the order that RFC
   * 9110 gives in section 13.2.2. The check comes after the layers below have run, so it suits only
   * routes that change nothing. A route that writes must check before it writes.
   */
  static Middleware<Context> etag() {
    return (context, next) -> {
      next.proceed();
      if (context.status() != 200 || List.of("OPTIONS", "TRACE").contains(context.method())) {
        return;
      }
      boolean reads = List.of("GET", "HEAD").contains(context.method());
      String tag = "\"" + UUID.nameUUIDFromBytes(context.body().orElse("").getBytes(UTF_8)) + "\"";
      if (reads) {
        context.header("ETag", tag);
      }
      boolean changed = !names(context.requestHeader("If-Match").orElse("*"), tag);
      boolean cached = names(context.requestHeader("If-None-Match").orElse(""), tag, "W/" + tag);
      if (changed || (cached && !reads)) {
        context.status(412);
        context.body("Precondition Failed");
      } else if (cached) {
        context.status(304);
      }
    };
  }

  /** Says whether a header is {@code *} or lists one of the tags. A tag may hold a comma. */
  private static boolean names(String header, String... tags) {
    return header.equals("*")
        || ENTITY_TAG
            .matcher(header)
            .results()
            .map(MatchResult::group)
            .anyMatch(List.of(tags)::contains);
  }
}
