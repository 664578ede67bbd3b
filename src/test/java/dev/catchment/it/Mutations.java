package dev.catchment.it;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes bad requests from a valid one, each by one change to its body, its URI or a header. */
final class Mutations {
  private static final Pattern JSON_SCALAR =
      Pattern.compile("(?<=[:,\\[])(\"[^\"]*\"|[-\\w.]+)(?=[,}\\]])");
  private static final Pattern JSON_CONTAINER = Pattern.compile("\\{[^{}]*}|\\[[^\\[\\]]*]|^.+$");
  private static final Pattern JSON_NAME = Pattern.compile("(?<=\")\\w+(?=\":)");
  private static final Pattern TEXT = Pattern.compile("(?<=[=>/])[-\\w.]+(?=[&;<?/\r]|$)");
  private static final Pattern CHARACTER = Pattern.compile("(?s).");

  private static final List<String> JSON_VALUES =
      words(
          """
          null true 0 -1 1.5 0e20 1e400 -0.0 1e-400 40000 4294967297 99999999999999999999 01 NaN \
          "" "x" "12" "1e3" "\\u0000" "\\ud800" "\\x" "größe" "http://[" "2026-13-45" \
          [] [null] [[]] [1,"a"] [{}] {} {"":null} {"a":{"b":[]}} {"1":2} {"sku":null}""");
  private static final List<String> TEXTS =
      words(
          """
          x -1 0 1.5 1e9 4294967297 99999999999999999999 null %20 %00 %0A % %zz %C3 %E2%82%AC \
          100% a%2Fb a,b ; = + 2026-13-45 1-1-1-1""");
  private static final List<String> CHARACTERS = words("{ } [ ] , : \" \\ < > & - % é \0 \n");

  private static final Map<String, List<String>> HEADERS =
      new TreeMap<>(
          Map.of(
              "Content-Type",
              words(
                  """
                  json / a/b */* application/* application/json;charset=nope application/json;charset= \
                  application/json;charset=UTF-16 application/json;; application/json;a=" text/plain \
                  application/xml application/xml;charset=nope application/x+json multipart/form-data \
                  multipart/form-data;boundary=x application/x-www-form-urlencoded \
                  application/x-www-form-urlencoded;charset=nope text/plain;charset=%"""),
              "Accept",
              words(
                  "text / a/b text/plain;q=x text/plain;q=9 */*;q=0 ,, text/plain;charset=nope \""),
              "Accept-Language",
              words("de;q=x * 12 en_US a-b-c-d ;q=1 ,, abcdefghijk"),
              "Content-Language",
              words("12 en_US ;"),
              "Content-Encoding",
              words("gzip nope"),
              "Cookie",
              words("visit=x visit visit=\" = $Version=x;visit=1 visit=1;visit=y"),
              "Date",
              words("0 yesterday"),
              "If-Match",
              words("v6 \"v5\" \"v6 W/ W/v6 \"a\",b"),
              "If-None-Match",
              words("v6 * \" ,"),
              "If-Unmodified-Since",
              words("0 never")));

  private final Random random;

  Mutations(long seed) {
    random = new Random(seed);
  }

  TwinCase of(TwinCase valid) {
    int choice = random.nextInt(4);
    if (choice == 0) {
      String name = any(List.copyOf(HEADERS.keySet()));
      return withHeader(valid, name, any(HEADERS.get(name)));
    } else if (!valid.body().isEmpty()) {
      return changed(valid, valid.path(), valid.headers(), body(valid.body()));
    } else if (choice == 1 && !valid.headers().isEmpty()) {
      String name = valid.headers().get(2 * random.nextInt(valid.headers().size() / 2));
      return withHeader(valid, name, any(HEADERS.getOrDefault(name, TEXTS)));
    }
    return changed(valid, replace(valid.path(), TEXT, any(TEXTS)), valid.headers(), "");
  }

  private String body(String valid) {
    boolean json = valid.startsWith("{") || valid.startsWith("[");
    return switch (random.nextInt(10)) {
      case 0 -> valid.substring(0, random.nextInt(valid.length()));
      case 1 -> replace(valid, CHARACTER, any(CHARACTERS));
      case 2 -> replace(valid, json ? JSON_NAME : CHARACTER, json ? any(TEXTS) : "");
      case 3, 4 -> replace(valid, json ? JSON_CONTAINER : TEXT, any(JSON_VALUES));
      default -> replace(valid, json ? JSON_SCALAR : TEXT, any(json ? JSON_VALUES : TEXTS));
    };
  }

  /** Replaces one of the matches, or the whole text if there is none. */
  private String replace(String text, Pattern part, String replacement) {
    List<MatchResult> matches = part.matcher(text).results().toList();
    if (matches.isEmpty()) {
      return replacement;
    }
    MatchResult match = any(matches);
    return text.substring(0, match.start()) + replacement + text.substring(match.end());
  }

  private static TwinCase withHeader(TwinCase valid, String name, String value) {
    List<String> headers = new ArrayList<>(valid.headers());
    if (headers.contains(name)) {
      headers.set(headers.indexOf(name) + 1, value);
    } else {
      headers.addAll(List.of(name, value));
    }
    return changed(valid, valid.path(), headers, valid.body());
  }

  private static TwinCase changed(TwinCase valid, String path, List<String> headers, String body) {
    return new TwinCase(valid.method(), path, headers, body, null, 0, null);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" +", -1));
  }
}
