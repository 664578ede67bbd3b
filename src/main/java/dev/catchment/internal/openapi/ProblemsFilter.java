package dev.catchment.internal.openapi;

import dev.catchment.internal.support.reflect.Types;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.callbacks.Callback;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.links.Link;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.eclipse.microprofile.openapi.models.servers.Server;
import org.eclipse.microprofile.openapi.models.tags.Tag;

/** The application's own filter, if it has one, with problems added before its last look. */
public final class ProblemsFilter implements OASFilter {
  private final ClassLoader loader = loaderOfWar();
  private final OASFilter own = filterOfApplication(loader);

  /** From an EAR's lib, the jar's own loader sees neither the WAR's settings nor its classes. */
  private static ClassLoader loaderOfWar() {
    return Optional.ofNullable(Thread.currentThread().getContextClassLoader())
        .filter(
            ofWar ->
                Types.load(ProblemsFilter.class.getName(), ofWar)
                    .equals(Optional.of(ProblemsFilter.class)))
        .orElse(ProblemsFilter.class.getClassLoader());
  }

  private static OASFilter filterOfApplication(ClassLoader loader) {
    String name = FilterSetting.overridden(loader).orElse(ProblemsFilter.class.getName());
    if (name.equals(ProblemsFilter.class.getName())) {
      return new OASFilter() {};
    }
    try {
      return Class.forName(name, true, loader)
          .asSubclass(OASFilter.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(FilterSetting.KEY + " names no usable class: " + name, e);
    }
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    ProblemResponses.addTo(document, loader);
    own.filterOpenAPI(document);
  }

  @Override
  public PathItem filterPathItem(PathItem part) {
    return own.filterPathItem(part);
  }

  @Override
  public Operation filterOperation(Operation part) {
    return own.filterOperation(part);
  }

  @Override
  public Parameter filterParameter(Parameter part) {
    return own.filterParameter(part);
  }

  @Override
  public Header filterHeader(Header part) {
    return own.filterHeader(part);
  }

  @Override
  public RequestBody filterRequestBody(RequestBody part) {
    return own.filterRequestBody(part);
  }

  @Override
  public APIResponse filterAPIResponse(APIResponse part) {
    return own.filterAPIResponse(part);
  }

  @Override
  public Schema filterSchema(Schema part) {
    return own.filterSchema(part);
  }

  @Override
  public SecurityScheme filterSecurityScheme(SecurityScheme part) {
    return own.filterSecurityScheme(part);
  }

  @Override
  public Server filterServer(Server part) {
    return own.filterServer(part);
  }

  @Override
  public Tag filterTag(Tag part) {
    return own.filterTag(part);
  }

  @Override
  public Link filterLink(Link part) {
    return own.filterLink(part);
  }

  @Override
  public Callback filterCallback(Callback part) {
    return own.filterCallback(part);
  }
}
