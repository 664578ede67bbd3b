package dev.catchment.apps.common;

import dev.catchment.ErrorDetail;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** What a resource would inject, for one that also has to deploy where there is no CDI. */
public final class Lookup {
  private Lookup() {}

  /** In an EAR, {@code CDI.current()} may be another WAR's. */
  @SuppressWarnings("BanJNDI") // the name is a constant, and local
  public static <T> T bean(Class<T> type) {
    try {
      return InitialContext.<BeanManager>doLookup("java:comp/BeanManager")
          .createInstance()
          .select(type)
          .get();
    } catch (NamingException noCdi) {
      throw new IllegalStateException(noCdi);
    }
  }

  public static Validator validator() {
    return Validation.buildDefaultValidatorFactory().getValidator();
  }

  public static ErrorDetail error(HttpServletRequest request) {
    try {
      return bean(ErrorDetail.class);
    } catch (IllegalStateException | NoClassDefFoundError noCdi) {
      return (ErrorDetail) request.getAttribute("errorDetail");
    }
  }
}
