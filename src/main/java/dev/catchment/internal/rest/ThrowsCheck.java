package dev.catchment.internal.rest;

import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Checks the declared errors in each resource method's {@code throws} clause at the start. Public
 * for a runtime's reflection.
 */
public final class ThrowsCheck implements DynamicFeature {

  private final EntryFilter entry;

  ThrowsCheck(EntryFilter entry) {
    this.entry = entry;
  }

  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    Method method = resource.getResourceMethod();
    if (method != null) {
      entry.pipeline().declared().errors().readAll(List.of(method.getExceptionTypes()));
    }
  }
}
