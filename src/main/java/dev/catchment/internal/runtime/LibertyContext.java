package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Liberty forwards only its own request and response, or wrappers of them. What a resource is
 * injected with is neither, but a proxy with the same interfaces. Behind Catchment's wrapper it
 * would lack Liberty's, so this gives them back.
 */
public final class LibertyContext {

  private LibertyContext() {}

  @SuppressWarnings("unchecked") // RESTEasy keeps each object under its interface
  public static void restoreInterfaces() {
    ClassLoader loader = RuntimeDelegate.getInstance().getClass().getClassLoader();
    Map<Class<?>, Object> objects =
        (Map<Class<?>, Object>)
            Types.load("org.jboss.resteasy.core.ResteasyContext", loader)
                .flatMap(type -> Members.callStatic(type, "getContextDataMap"))
                .orElseGet(HashMap::new);
    for (String name : List.of("Request", "Response")) {
      Types.load("jakarta.servlet.http.HttpServlet" + name, loader)
          .ifPresent(
              api -> objects.computeIfPresent(api, (type, wrapper) -> restored(wrapper, loader)));
    }
  }

  private static Object restored(Object wrapper, ClassLoader loader) {
    if (!wrapper.getClass().getName().startsWith("dev.catchment.internal.")) {
      return wrapper;
    }
    try {
      Object own =
          wrapper instanceof ServletRequestWrapper request
              ? request.getRequest()
              : ((ServletResponseWrapper) wrapper).getResponse();
      Class<?>[] interfaces =
          Types.hierarchy(own.getClass()).stream()
              .filter(Class::isInterface)
              .toArray(Class<?>[]::new);
      return Proxy.newProxyInstance(
          loader,
          interfaces,
          (proxy, method, arguments) -> {
            try {
              return method.invoke(
                  method.getDeclaringClass().isInstance(wrapper) ? wrapper : own, arguments);
            } catch (InvocationTargetException e) {
              throw e.getTargetException();
            }
          });
    } catch (RuntimeException otherVersion) {
      return wrapper;
    }
  }
}
