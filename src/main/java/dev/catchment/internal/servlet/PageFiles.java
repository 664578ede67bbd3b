package dev.catchment.internal.servlet;

import jakarta.servlet.ServletContext;
import java.net.MalformedURLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The files of a WAR. */
public final class PageFiles {
  private static final Set<String> CODE =
      Set.of("/WEB-INF/lib/", "/WEB-INF/classes/", "/META-INF/");
  private static final int MAX_LISTED = 5000;

  private PageFiles() {}

  static String withoutQuery(String page) {
    return page.split("\\?", 2)[0];
  }

  static boolean exists(ServletContext context, String page) {
    try {
      return !page.endsWith("/") && context.getResource(withoutQuery(page)) != null;
    } catch (MalformedURLException e) {
      return false;
    }
  }

  /** A path without an extension is taken for a servlet or a resource. */
  public static boolean isMissing(ServletContext context, String page) {
    return withoutQuery(page).matches(".*\\.\\w+") && !exists(context, page);
  }

  public static List<String> list(ServletContext context) {
    List<String> paths = new ArrayList<>(List.of("/"));
    for (int i = 0; i < paths.size() && paths.size() < MAX_LISTED; i++) {
      String path = paths.get(i);
      Set<String> children =
          path.endsWith("/") && !CODE.contains(path) ? context.getResourcePaths(path) : null;
      paths.addAll(children == null ? Set.of() : children);
    }
    return paths.stream().filter(path -> !path.endsWith("/")).toList();
  }
}
