package dev.catchment.internal.setup;

import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.HttpStatus;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.HandlesTypes;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has the container list the WAR's declared errors, filters and listeners. The list is needed for
 * the filters and listeners that are no CDI beans.
 */
@HandlesTypes({ExceptionFilter.class, ErrorListener.class, HttpStatus.class})
public final class ExtensionScan implements ServletContainerInitializer {
  @Override
  public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
    if (classes != null) {
      context.setAttribute(ExtensionScan.class.getName(), classes.toArray(Class<?>[]::new));
    }
  }

  static List<Class<?>> classes(ServletContext context) {
    return context.getAttribute(ExtensionScan.class.getName()) instanceof Class<?>[] found
        ? List.of(found)
        : List.of();
  }
}
