package dev.catchment.internal.servlet;

import java.util.List;

/** Eclipse Krazo, the implementation of Jakarta MVC. */
final class Krazo {
  private Krazo() {}

  /**
   * Whether the 404 that is being sent is for a view that does not exist. Where a view sends a 404
   * itself, the nearest servlet is that view and not the container's.
   */
  static boolean isMissingView() {
    List<String> callers =
        StackWalker.getInstance()
            .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).toList());
    return callers.contains("org.eclipse.krazo.core.ViewableWriter")
        && callers.stream()
            .filter(type -> type.endsWith("Servlet"))
            .limit(1)
            .anyMatch(type -> type.endsWith(".JspServlet") || type.endsWith(".DefaultServlet"));
  }
}
