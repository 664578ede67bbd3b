package dev.catchment.internal.cdi;

import dev.catchment.Abort;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessBean;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes {@link ErrorDetail} injectable in pages, and notes the annotations of producers. */
public class CatchmentExtension implements Extension {
  private final Map<Bean<?>, Set<Annotation>> annotations = new ConcurrentHashMap<>();

  @SuppressWarnings("ThreadLocalUsage") // one for each deployment, and empty between pages
  private final ThreadLocal<ErrorDetail> shown = new ThreadLocal<>();

  void note(@Observes ProcessBean<?> event) {
    Bean<?> bean = event.getBean();
    if (event.getAnnotated() != null
        && (CdiBeans.is(bean, ExceptionFilter.class) || CdiBeans.is(bean, ErrorListener.class))) {
      annotations.put(bean, Set.copyOf(event.getAnnotated().getAnnotations()));
    }
  }

  void addErrorDetail(@Observes AfterBeanDiscovery event) {
    event
        .<ErrorDetail>addBean()
        .types(ErrorDetail.class, Object.class)
        .scope(RequestScoped.class)
        .createWith(
            context -> {
              ErrorDetail error = shown.get();
              if (error == null) {
                throw new Abort(404, "This page is only shown for an error.");
              }
              return error;
            });
  }

  /** The error whose page or handler is running on this thread. */
  ThreadLocal<ErrorDetail> shown() {
    return shown;
  }

  /** Those of the bean's class, or of its producer. */
  Set<Annotation> annotationsOf(Bean<?> bean) {
    return annotations.getOrDefault(
        bean, Set.copyOf(List.of(bean.getBeanClass().getAnnotations())));
  }
}
