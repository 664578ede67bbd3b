package dev.catchment.internal.catalog;

import dev.catchment.internal.catalog.Catalog.Entry;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.declared.DeclaredErrors;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.render.CodeTexts;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.render.Json;
import dev.catchment.internal.request.PathTemplate;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Log;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Serves the catalog. It has no annotations of a resource, because a server that scans the jar
 * would then serve it unasked.
 */
public final class CatalogResource {

  /** The template of an entry's path, below the catalog's. */
  static final String ENTRY = "{code:.+}";

  private final String path;
  private final Catalog catalog;
  private final Languages languages;

  /** Only the languages that have a bundle get into this, and so it is bounded. */
  private final Map<Language, Map<String, Entry>> byLanguage = new ConcurrentHashMap<>();

  private CatalogResource(String path, Catalog catalog, Languages languages) {
    this.path = path;
    this.catalog = catalog;
    this.languages = languages;
  }

  /**
   * Empty if the catalog is off. It stays off, with a warning, where it would hide one of the
   * application's routes.
   */
  static Optional<CatalogResource> create(List<Route> routes, Pipeline pipeline) {
    String path = pipeline.settings().catalog().orElse(null);
    if (path == null) {
      return Optional.empty();
    }
    for (Route route : routes) {
      if (PathTemplate.of(route.template())
          .matchesAtOrBelow(path, route.method().httpMethod().isEmpty())) {
        Log.warning(
            "catchment.catalog is off, because "
                + path
                + " would hide the application's resource at "
                + PathTemplate.plain(route.template())
                + ". Choose another path.");
        return Optional.empty();
      }
    }
    DeclaredErrors errors = pipeline.declared().errors();
    List<DeclaredError> declared = new ArrayList<>(errors.readAll(thrownBy(routes)));
    declared.addAll(errors.scanned());
    CodeTexts texts = new CodeTexts(pipeline.declared().values(), aboutAnExample -> {});
    Catalog catalog = new Catalog(declared, pipeline.settings(), texts);
    return Optional.of(new CatalogResource(path, catalog, pipeline.reporter().languages()));
  }

  /** The classes in the routes' {@code throws} clauses, and in those of their sub-resources. */
  private static Set<Class<?>> thrownBy(List<Route> routes) {
    List<ResourceMethod> methods = new ArrayList<>(routes.stream().map(Route::method).toList());
    Set<Class<?>> located = new HashSet<>();
    Set<Class<?>> thrown = new HashSet<>();
    for (int i = 0; i < methods.size(); i++) {
      ResourceMethod method = methods.get(i);
      thrown.addAll(method.thrown());
      if (method.isLocator() && located.add(method.located())) {
        methods.addAll(ResourceMethod.allOf(method.located()));
      }
    }
    return thrown;
  }

  String path() {
    return path;
  }

  /** The resource method of both paths. */
  static Method method() {
    try {
      return CatalogResource.class.getMethod("get", UriInfo.class, HttpHeaders.class);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("The catalog has lost its method", impossible);
    }
  }

  public Response get(@Context UriInfo uri, @Context HttpHeaders headers) {
    String code = uri.getPathParameters().getFirst("code");
    Language language = languages.choose(headers.getHeaderString("Accept-Language"));
    Map<String, Entry> entries = byLanguage.computeIfAbsent(language, catalog::entries);
    Entry entry = code == null ? null : entries.get(code.replaceFirst("/$", ""));
    if (code != null && entry == null) {
      return ProblemCode.NOT_FOUND.problem(404).toResponse();
    }
    boolean page = Format.choose(headers.getHeaderString("Accept")) == Format.HTML;
    String body;
    if (page) {
      CatalogPages pages = new CatalogPages(language, linkToRoot(uri));
      body = entry == null ? pages.list(entries.values()) : pages.one(entry);
    } else {
      body =
          Json.write(
              entry == null
                  ? Map.of("problems", entries.values().stream().map(Entry::toPlain).toList())
                  : entry.toPlain());
    }
    return Response.ok(body.getBytes(StandardCharsets.UTF_8))
        .type(page ? Format.HTML.mediaType() : MediaType.APPLICATION_JSON_TYPE)
        .header("Vary", "Accept, Accept-Language")
        .build();
  }

  /**
   * The link is relative, so that it also holds behind a proxy that serves the API at another path.
   */
  private String linkToRoot(UriInfo uri) {
    String requested = ("/" + uri.getPath(false)).replaceFirst("^//", "/");
    int deeper = requested.split("/", -1).length - path.split("/", -1).length;
    return "./" + "../".repeat(Math.max(0, deeper)) + path.substring(path.lastIndexOf('/') + 1);
  }
}
