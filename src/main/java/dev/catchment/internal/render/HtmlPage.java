package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in page. It loads nothing, and follows the browser's light or dark mode. */
public final class HtmlPage {
  private static final String STYLE =
      """
      :root{color-scheme:light dark;--ink:#1c2430;--dim:#596474;--paper:#f6f7f9;--card:#fff;--accent:#b3261e}
      @media(prefers-color-scheme:dark){:root{--ink:#e6e9ee;--dim:#9aa5b4;--paper:#12161c;--card:#1c222b;--accent:#ff8a80}}
      body{margin:0;background:var(--paper);color:var(--ink);font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere}
      main{max-width:38rem;margin:12vh auto 2rem;padding:1.5rem 2rem;background:var(--card);border-top:4px solid var(--accent)}
      main.debug{max-width:70rem;margin-top:2rem}main.catalog{margin-top:2rem}td{padding:.15rem 1rem .15rem 0;vertical-align:top}td:first-child{white-space:nowrap}
      h1{margin:0 0 1rem;font-size:1.7rem}h1 span{color:var(--accent)}h2{font-size:1.1rem;margin:1.6rem 0 .4rem}
      dl{display:grid;grid-template-columns:fit-content(35%) 1fr;gap:.2rem 1rem;font-size:.9rem}
      dt,summary{color:var(--dim)}dd{margin:0}summary{cursor:pointer;font-size:.9rem}
      dd,pre{font-family:ui-monospace,monospace;font-size:.85rem}pre{white-space:pre-wrap;margin:.4rem 0}
      """;

  private static final Set<String> LABELLED =
      Set.of("instance", "code", "errorId", "traceId", "requestId", "errorsTotal");
  private static final Set<String> SHOWN_ABOVE = Set.of("detail", "errors");

  private final StringBuilder html = new StringBuilder(2048);

  /** Starts a page. {@code kind} is its CSS class. */
  public HtmlPage(String language, String title, String kind) {
    markup("<!DOCTYPE html>\n<html lang=\"" + Text.html(language) + "\"><head>");
    markup("<meta charset=\"utf-8\">");
    markup("<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">");
    markup("<link rel=\"icon\" href=\"data:,\">").element("title", title);
    markup("<style>" + STYLE + "</style></head><body><main class=\"" + kind + "\">");
  }

  /** Starts a page with the heading of an error. */
  public static HtmlPage ofError(String language, int status, String title, String kind) {
    return new HtmlPage(language, status + " " + title, kind)
        .markup("<h1><span>" + status + "</span> " + Text.html(title) + "</h1>");
  }

  static String write(Map<String, @Nullable Object> members, int status, Language language) {
    HtmlPage page =
        ofError(language.locale().toLanguageTag(), status, "" + members.get("title"), "error");
    if (members.get("detail") instanceof String detail) {
      page.element("p", detail);
    } else if (status >= 500) {
      page.element("p", language.text("page.apology"));
    }
    if (members.get("errors") instanceof List<?> errors) {
      page.markup("<ul>");
      ErrorEntryText entries = new ErrorEntryText(language);
      errors.forEach(error -> page.element("li", entries.of(error)));
      page.markup("</ul>");
    }
    page.markup("<dl>");
    members.forEach(
        (name, value) -> {
          boolean repeatsId =
              name.equals("instance") && ("urn:uuid:" + members.get("errorId")).equals(value);
          if (!PlainText.isHeading(name, value) && !SHOWN_ABOVE.contains(name) && !repeatsId) {
            String label = LABELLED.contains(name) ? language.text("page." + name) : name;
            page.row(label, PlainText.inline(value));
          }
        });
    return page.markup("</dl>").end();
  }

  /** Only for Catchment's own markup; all other text goes through {@link #element}. */
  public HtmlPage markup(String markup) {
    html.append(markup);
    return this;
  }

  public HtmlPage element(String tag, String text) {
    return markup("<" + tag + ">" + Text.html(text) + "</" + tag + ">\n");
  }

  public HtmlPage link(String target, String text) {
    return markup("<a href=\"" + Text.html(target) + "\">" + Text.html(text) + "</a>");
  }

  public HtmlPage row(String term, String value) {
    return element("dt", term).element("dd", value);
  }

  public String end() {
    return html + "</main></body></html>\n";
  }
}
