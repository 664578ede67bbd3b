package dev.catchment.internal.render;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.StatusPhrases;
import dev.catchment.internal.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a browser gets for an unexpected failure under {@code catchment.debug}. */
record DebugPage(ApplicationCode applicationCode) {
  private static final String SECRET =
      "(?:auth|cookie|token|key|secret|pass|pwd|session|credential|signature|jwt|csrf|xsrf|code)";
  private static final Pattern SECRET_HEADER = Pattern.compile("(?i)" + SECRET);
  private static final Pattern SECRET_PARAMETER =
      Pattern.compile("(?i)(" + SECRET + "[\\w.%-]{0,40}=)[^&;#]*");
  private static final String MASK = "********";

  String write(Failure failure, Request request) {
    HtmlPage page =
        HtmlPage.ofError("en", failure.status(), StatusPhrases.of(failure.status()), "debug");
    if (!failure.verdict().note().isEmpty()) {
      page.element("p", failure.verdict().note());
    }
    failure.exception().ifPresent(exception -> causes(page, "", exception));
    failure.replaced().ifPresent(exception -> causes(page, "In place of ", exception));

    RequestTarget target = request.target();
    String query = target.rawQuery() == null ? "" : "?" + target.rawQuery();
    page.element("h2", "Request").markup("<dl>");
    page.row(target.method(), masked(target.path() + query)).row("Error ID", failure.errorId());
    request
        .resource()
        .ifPresent(
            resource ->
                page.row(
                    "Resource",
                    resource.getResourceClass().getName()
                        + "."
                        + resource.getResourceMethod().getName()));
    request
        .headers()
        .forEach(
            (name, values) ->
                page.row(
                    name,
                    SECRET_HEADER.matcher(name).find() ? MASK : masked(String.join(", ", values))));
    page.markup("</dl>").element("h2", "Filters that passed");
    List<String> filters = failure.passed().stream().map(Class::getName).toList();
    page.element("pre", filters.isEmpty() ? "None" : String.join("\n", filters));
    return page.element("p", "You see this page because catchment.debug is on.").end();
  }

  private void causes(HtmlPage page, String firstLead, Throwable exception) {
    List<Throwable> causes = Causes.behind(exception);
    for (Throwable cause : causes) {
      String lead = cause == exception ? firstLead : "Caused by ";
      page.element("h2", lead + Text.cut(Causes.describe(cause), Text.LIMIT));
      List<String> own = new ArrayList<>();
      List<String> ofServer = new ArrayList<>();
      for (StackTraceElement frame : Causes.frames(cause)) {
        (isApplicationClass(frame.getClassName()) ? own : ofServer).add(describe(frame));
      }
      page.element("pre", String.join("\n", own)).markup("<details>");
      page.element("summary", ofServer.size() + " frames of the server");
      page.element("pre", String.join("\n", ofServer)).markup("</details>");
    }
    if (causes.size() > Causes.LIMIT) {
      page.element("p", "Cut after " + Causes.LIMIT + " causes.");
    }
  }

  private boolean isApplicationClass(String type) {
    return !type.contains("$$") && applicationCode.contains(type);
  }

  private static String describe(StackTraceElement frame) {
    String place = frame.getFileName() + ":" + frame.getLineNumber();
    return frame.getClassName() + "." + frame.getMethodName() + " (" + place + ")";
  }

  private static String masked(String text) {
    return SECRET_PARAMETER.matcher(Text.cut(text, Text.LIMIT)).replaceAll("$1" + MASK);
  }
}
