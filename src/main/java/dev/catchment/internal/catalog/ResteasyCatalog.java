package dev.catchment.internal.catalog;

import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.support.reflect.Members;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jboss.resteasy.spi.Registry;
import org.jboss.resteasy.spi.ResourceInvoker;
import org.jboss.resteasy.spi.ResteasyProviderFactory;
import org.jboss.resteasy.spi.metadata.ResourceBuilder.ResourceClassBuilder;

/**
 * Adds the catalog to RESTEasy's registry before the first request is matched. RESTEasy has no
 * resources yet while it configures a feature, and tells nobody when it has them all.
 */
@PreMatching
@Priority(2)
public final class ResteasyCatalog implements ContainerRequestFilter {

  private final Supplier<Pipeline> pipeline;
  private volatile boolean done;

  ResteasyCatalog(Supplier<Pipeline> pipeline) {
    this.pipeline = pipeline;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (!done) {
      registerOnce();
    }
  }

  private synchronized void registerOnce() {
    try {
      if (!done) {
        Registry registry = ResteasyProviderFactory.getInstance().getContextData(Registry.class);
        CatalogResource.create(routes(registry), pipeline.get())
            .ifPresent(catalog -> register(catalog, registry));
      }
    } catch (RuntimeException | LinkageError otherVersion) {
      CatalogRegistration.warnOff(otherVersion);
    } finally {
      done = true;
    }
  }

  private static List<Route> routes(Registry registry) {
    List<Route> routes = new ArrayList<>();
    Map<?, ?> invokers = (Map<?, ?>) Members.call(registry, "getBounded").orElseThrow();
    invokers.forEach(
        (template, atTemplate) -> {
          for (Object invoker : (List<?>) atTemplate) {
            Method method = ((ResourceInvoker) invoker).getMethod();
            routes.add(
                new Route(
                    template.toString(), ResourceMethod.of(method.getDeclaringClass(), method)));
          }
        });
    return routes;
  }

  private static void register(CatalogResource catalog, Registry registry) {
    ResourceClassBuilder resource = new ResourceClassBuilder(CatalogResource.class, catalog.path());
    for (String path : List.of("", CatalogResource.ENTRY)) {
      resource
          .method(CatalogResource.method())
          .get()
          .path(path)
          .produces(MediaType.WILDCARD)
          .param(0)
          .context()
          .param(1)
          .context()
          .buildMethod();
    }
    registry.addSingletonResource(catalog, resource.buildClass());
  }
}
