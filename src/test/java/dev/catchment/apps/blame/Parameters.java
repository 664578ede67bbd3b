package dev.catchment.apps.blame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Each kind of parameter, and each way of converting one. */
@Path("parameters")
@RequestScoped
public class Parameters {
  public static class Converted {}

  public static class ByValueOf {
    public static ByValueOf valueOf(String text) {
      Faults.raise(text);
      return new ByValueOf();
    }
  }

  public static class ByConstructor {
    public ByConstructor(String text) {
      Faults.raise(text);
    }
  }

  @Provider
  public static class Converters implements ParamConverterProvider {
    @Override
    public <T> ParamConverter<T> getConverter(
        Class<T> type, Type generic, Annotation[] annotations) {
      return type != Converted.class
          ? null
          : new ParamConverter<>() {
            @Override
            public T fromString(String text) {
              if (text == null) {
                throw new IllegalArgumentException();
              }
              Faults.raise(text);
              return type.cast(new Converted());
            }

            @Override
            public String toString(T value) {
              return "";
            }
          };
    }
  }

  public static class Late {}

  @ParamConverter.Lazy
  public static class LazyConverter implements ParamConverter<Late> {
    @Override
    public Late fromString(String text) {
      Faults.raise(text);
      return new Late();
    }

    @Override
    public String toString(Late value) {
      return "";
    }
  }

  @Provider
  public static class LazyConverters implements ParamConverterProvider {
    @Override
    @SuppressWarnings("unchecked")
    public <T> ParamConverter<T> getConverter(
        Class<T> type, Type generic, Annotation[] annotations) {
      return type == Late.class ? (ParamConverter<T>) new LazyConverter() : null;
    }
  }

  public static class Bean {
    @QueryParam("bean")
    Converted one;

    @QueryParam("bean-list")
    List<Converted> many;
  }

  @POST
  @Path("all/{id}")
  @Consumes("application/x-www-form-urlencoded")
  public void all(
      @PathParam("id") Converted path,
      @QueryParam("query") Converted query,
      @MatrixParam("matrix") Converted matrix,
      @HeaderParam("header") Converted header,
      @CookieParam("cookie") Converted cookie,
      @FormParam("form") Converted form,
      @QueryParam("value-of") ByValueOf valueOf,
      @QueryParam("constructor") ByConstructor constructor,
      @QueryParam("list") List<Converted> list,
      @QueryParam("set") Set<ByValueOf> set,
      @HeaderParam("headers") List<Converted> headers,
      @FormParam("forms") List<Converted> forms,
      @QueryParam("int") int number,
      @QueryParam("ints") List<Integer> numbers,
      @QueryParam("unit") TimeUnit unit,
      @BeanParam Bean bean) {}

  /** The server converts this default only when it is needed. */
  @GET
  @Path("default")
  public void badDefault(@QueryParam("code") @DefaultValue("argument") Late code) {}
}
