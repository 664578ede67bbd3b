package dev.catchment.internal.catalog;

import dev.catchment.Problem;
import dev.catchment.internal.catalog.Catalog.Entry;
import dev.catchment.internal.render.HtmlPage;
import dev.catchment.internal.render.Json;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The catalog's pages, in the style of the built-in error page.
 *
 * @param root a relative link from the page to the catalog's path
 */
record CatalogPages(Language language, String root) {

  String list(Collection<Entry> entries) {
    String title = language.text("catalog.title");
    HtmlPage page =
        new HtmlPage(language.locale().toLanguageTag(), title, "catalog").element("h1", title);
    page.markup("<table>");
    for (Entry entry : entries) {
      page.markup("<tr>").element("td", String.valueOf(entry.example().status()));
      page.markup("<td>")
          .link(root + "/" + Text.uri(entry.code(), ""), entry.code())
          .markup("</td>");
      page.element("td", entry.example().title()).markup("</tr>");
    }
    return page.markup("</table>").end();
  }

  String one(Entry entry) {
    Problem example = entry.example();
    HtmlPage page =
        HtmlPage.ofError(
            language.locale().toLanguageTag(), example.status(), example.title(), "catalog");
    page.markup("<dl>").row(language.text("page.code"), entry.code()).markup("</dl>");
    if (!entry.members().isEmpty()) {
      page.element("h2", language.text("catalog.members")).markup("<dl>");
      entry.members().forEach((name, schema) -> page.row(name, describe(schema)));
      page.markup("</dl>");
    }
    page.element("h2", language.text("catalog.example"));
    page.element(
        "pre",
        entry.exampleMembers().entrySet().stream()
            .map(
                member -> "  " + Json.write(member.getKey()) + ": " + Json.write(member.getValue()))
            .collect(Collectors.joining(",\n", "{\n", "\n}")));
    return page.markup("<p>").link(root, language.text("catalog.title")).markup("</p>").end();
  }

  /** In the words of JSON Schema, which need no translation. */
  private static String describe(Map<?, ?> schema) {
    if (schema.get("enum") instanceof List<?> names) {
      return names.stream().map(Json::write).collect(Collectors.joining(" | "));
    } else if (schema.get("items") instanceof Map<?, ?> items) {
      return "array<" + describe(items) + ">";
    }
    return Objects.toString(schema.get("type"), "any")
        + (schema.containsKey("format") ? " (" + schema.get("format") + ")" : "");
  }
}
