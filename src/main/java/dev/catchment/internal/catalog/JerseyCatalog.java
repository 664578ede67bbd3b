package dev.catchment.internal.catalog;

import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.request.ResourceMethod;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.glassfish.jersey.server.model.Invocable;
import org.glassfish.jersey.server.model.ModelProcessor;
import org.glassfish.jersey.server.model.Resource;
import org.glassfish.jersey.server.model.ResourceModel;

/** Adds the catalog to Jersey's model, once that has all the application's resources. */
@ConstrainedTo(RuntimeType.SERVER)
public final class JerseyCatalog implements ModelProcessor {

  private final Supplier<Pipeline> pipeline;

  JerseyCatalog(Supplier<Pipeline> pipeline) {
    this.pipeline = pipeline;
  }

  @Override
  public ResourceModel processResourceModel(ResourceModel model, Configuration configuration) {
    try {
      List<Route> routes = new ArrayList<>();
      model.getRootResources().forEach(root -> addRoutes(root, "", routes));
      return CatalogResource.create(routes, pipeline.get())
          .map(catalog -> with(catalog, model))
          .orElse(model);
    } catch (RuntimeException | LinkageError otherVersion) {
      CatalogRegistration.warnOff(otherVersion);
      return model;
    }
  }

  private static ResourceModel with(CatalogResource catalog, ResourceModel model) {
    Resource.Builder resource = Resource.builder(catalog.path());
    resource.addMethod("GET").handledBy(catalog, CatalogResource.method());
    resource
        .addChildResource(CatalogResource.ENTRY)
        .addMethod("GET")
        .handledBy(catalog, CatalogResource.method());
    return new ResourceModel.Builder(model, false).addResource(resource.build()).build();
  }

  private static void addRoutes(Resource resource, String parent, List<Route> routes) {
    String template =
        parent.replaceFirst("/$", "") + "/" + resource.getPath().replaceFirst("^/", "");
    for (var method : resource.getAllMethods()) {
      Invocable invocable = method.getInvocable();
      Class<?> type = invocable.getHandler().getHandlerClass();
      routes.add(new Route(template, ResourceMethod.of(type, invocable.getHandlingMethod())));
    }
    resource.getChildResources().forEach(child -> addRoutes(child, template, routes));
  }

  @Override
  public ResourceModel processSubResource(ResourceModel model, Configuration configuration) {
    return model;
  }
}
