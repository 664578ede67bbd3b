package dev.catchment.internal.servlet;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Renders an error page into memory, so that nothing it does can spoil the reply. */
record PageForward(HttpServletRequest request, HttpServletResponse response, Exchange exchange) {
  /** Null if the page is missing or fails, which is logged. */
  @Nullable PageResponse render(String page) {
    Failure failure = Objects.requireNonNull(exchange.failure());
    Runnable leave = exchange.pipeline().scope().enter(failure);
    try {
      PageResponse output = new PageResponse(response);
      write(page, failure, output);
      output.finish();
      return output;
    } catch (Throwable thrown) {
      exchange.pipeline().reporter().log().broken("The page " + page, thrown, failure);
      return null;
    } finally {
      leave.run();
    }
  }

  private void write(String page, Failure failure, PageResponse output)
      throws IOException, ServletException {
    ServletContext context = request.getServletContext();
    String path = PageFiles.withoutQuery(page);
    String extension = path.substring(path.lastIndexOf('.') + 1);
    boolean file = PageFiles.exists(context, path) && servletAt(path).isEmpty();
    Optional<String> byExtension =
        servletAt("*." + extension)
            .or(() -> Optional.of("jsp").filter(j -> extension.matches("jspx?")));
    if (file && byExtension.isEmpty()) {
      // A default servlet would add only conditions, ranges and a ban on WEB-INF.
      try (InputStream content = context.getResourceAsStream(path)) {
        output.setContentType(context.getMimeType(path));
        content.transferTo(output.getOutputStream());
      }
      return;
    }
    // An application at "/" hides every JSP from a dispatch by path.
    boolean hidden = file && servletAt("/*").isPresent();
    RequestDispatcher dispatcher =
        hidden ? context.getNamedDispatcher(byExtension.get()) : request.getRequestDispatcher(page);
    Exchange inner = exchange.forPage();
    Objects.requireNonNull(dispatcher, "Nothing serves this path")
        .forward(new PageRequest(request, failure, inner, hidden ? path : null), output);
    if (inner.escaping() != null) {
      throw new ServletException("The page's resource failed", inner.escaping());
    }
  }

  private Optional<String> servletAt(String pattern) {
    return request.getServletContext().getServletRegistrations().values().stream()
        .filter(servlet -> servlet.getMappings().contains(pattern))
        .map(servlet -> servlet.getName())
        .findFirst();
  }
}
