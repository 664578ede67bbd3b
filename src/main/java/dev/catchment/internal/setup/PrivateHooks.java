package dev.catchment.internal.setup;

import dev.catchment.internal.support.reflect.Types;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the classes, members and messages that Catchment uses although they are no library's API.
 * They are listed in {@code private-hooks.txt}. A library that none of the class loaders shows is
 * not checked.
 */
record PrivateHooks(List<ClassLoader> loaders) {
  private static final Pattern BLOCK = Pattern.compile("(?m)^\\[(.+)] (.+)((?:\\R.+)+)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]+\"|\\S+");

  /** The features that no longer work, each with the first line of the list that does not hold. */
  Map<String, String> broken() {
    Map<String, String> broken = new LinkedHashMap<>();
    String list = read(PrivateHooks.class, "private-hooks.txt");
    for (MatchResult block : BLOCK.matcher(list).results().toList()) {
      load(block.group(1), Object.class)
          .flatMap(
              library ->
                  block.group(3).strip().lines().filter(line -> !holds(line, library)).findFirst())
          .ifPresent(line -> broken.putIfAbsent(block.group(2), line));
    }
    return broken;
  }

  private boolean holds(String line, Class<?> library) {
    List<String> words = WORD.matcher(line).results().map(MatchResult::group).toList();
    String name = words.get(0);
    boolean file = name.endsWith(".properties");
    Class<?> type = file ? library : load(name, library).orElse(null);
    if (type == null) {
      return false;
    }
    String path = "/" + (file ? name : name.replace('.', '/') + ".class");
    return words.stream()
        .skip(1)
        .allMatch(
            word ->
                word.startsWith("\"")
                    ? read(type, path).contains(word.replace("\"", ""))
                    : hasMember(type, List.of(word.split("\\|", -1))));
  }

  /** A server hides most of a library's classes from all but that library's own loader. */
  private Optional<Class<?>> load(String name, Class<?> library) {
    return Stream.concat(Stream.ofNullable(library.getClassLoader()), loaders.stream())
        .flatMap(loader -> Types.load(name, loader).stream())
        .findFirst();
  }

  private static boolean hasMember(Class<?> type, List<String> names) {
    try {
      return Types.hierarchy(type).stream()
          .flatMap(
              parent ->
                  Stream.<Member>concat(
                      Stream.of(parent.getDeclaredFields()),
                      Stream.of(parent.getDeclaredMethods())))
          .anyMatch(member -> names.contains(member.getName()));
    } catch (LinkageError namesMissingClass) {
      return false; // reflection fails in the same way where the member is used
    }
  }

  private static String read(Class<?> owner, String path) {
    try (InputStream in = owner.getResourceAsStream(path)) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }
}
