package dev.thunkify.examples.web;

import static java.util.Comparator.comparingInt;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Chooses a media type by the {@code Accept} header, as RFC 9110 says in section 12.5.1. */
final class Accept {
  private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"";
  private static final Pattern MEMBER = Pattern.compile("(?:" + QUOTED + "|[^,])++");
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*+([^=;\\s]++)=(" + QUOTED + "|[^;\\s]*+)");

  /**
   * Also takes ".2", which the RFC does not allow, but which {@code HttpURLConnection} has sent.
   */
  private static final Pattern QUALITY = Pattern.compile("0\\.?|0?\\.\\d+|1(\\.0*)?");

  private Accept() {}

  /** Gives the offer with the highest quality above zero. Among equals, the first offer wins. */
  static Optional<String> choose(String header, List<String> offers) {
    Optional<String> best = Optional.empty();
    double highest = 0;
    for (String offer : offers) {
      double quality = header.isBlank() ? 1 : quality(header, offer);
      if (quality > highest) {
        best = Optional.of(offer);
        highest = quality;
      }
    }
    return best;
  }

  /** The most specific range that covers the offer decides. */
  static double quality(String header, String offer) {
    Range offered = Range.parse(offer);
    return MEMBER
        .matcher(header)
        .results()
        .map(member -> Range.parse(member.group()))
        .filter(range -> QUALITY.matcher(range.quality()).matches() && range.covers(offered))
        .min(comparingInt(Range::wildcards).thenComparingInt(range -> -range.parameters().size()))
        .map(range -> Double.parseDouble(range.quality()))
        .orElse(0.0);
  }

  /** A member of the header, such as {@code text/plain; charset=utf-8; q=0.5}. */
  private record Range(String type, Map<String, String> parameters, String quality) {
    static Range parse(String text) {
      Map<String, String> parameters = new HashMap<>();
      for (MatchResult parameter : PARAMETER.matcher(text).results().toList()) {
        String name = lowerCase(parameter.group(1));
        String value = parameter.group(2).replaceAll("^\"|\"$|\\\\(.)", "$1");
        parameters.put(name, name.equals("charset") ? lowerCase(value) : value);
      }
      String quality = parameters.remove("q");
      String type = lowerCase(text.split(";", 2)[0].strip());
      return new Range(type, parameters, quality == null ? "1" : quality);
    }

    boolean covers(Range offer) {
      return List.of(offer.type, offer.type.replaceFirst("/.*", "/*"), "*/*").contains(type)
          && offer.parameters.entrySet().containsAll(parameters.entrySet());
    }

    int wildcards() {
      return (int) type.chars().filter(character -> character == '*').count();
    }

    private static String lowerCase(String text) {
      return text.toLowerCase(Locale.ROOT);
    }
  }
}
