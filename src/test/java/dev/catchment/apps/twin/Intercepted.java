package dev.catchment.apps.twin;

import jakarta.json.JsonException;
import jakarta.json.bind.JsonbException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** The application's own interceptors and filters (Jakarta REST 3.1, chapter 6). */
@Path("intercepted")
@Intercepted.Bound
public class Intercepted {
  @NameBinding
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Bound {}

  @GET
  @Produces("application/json")
  public List<Object> get(
      @QueryParam("size") int size,
      @QueryParam("broken") boolean broken,
      @HeaderParam(Journal.HEADER) String journal) {
    return List.of(noise(size), broken ? new Failing.Unwritable(Journal.named(journal)) : "whole");
  }

  @GET
  @Path("halfway")
  @Produces("text/plain")
  public StreamingOutput halfway(@HeaderParam(Journal.HEADER) String journal) {
    return out -> {
      out.write(noise(200_000).getBytes(StandardCharsets.UTF_8));
      throw Journal.named(journal).throwing(new IOException("The download failed"));
    };
  }

  /** Letters that do not compress, so that the size counts on the wire. */
  private static String noise(int size) {
    return new Random(1)
        .ints(size, 'a', 'z')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @POST
  @Consumes("application/json")
  public String post(Input.Count body) {
    return "read " + body.count;
  }

  @Provider
  @Bound
  public static class Around
      implements WriterInterceptor, ReaderInterceptor, ContainerResponseFilter {
    @Context HttpHeaders headers;

    private boolean does(String what) {
      return what.equals(headers.getHeaderString("X-Do"));
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      Journal.named(request.getHeaderString(Journal.HEADER))
          .note(
              "properties "
                  + request.getPropertyNames().stream()
                      .filter(name -> name.startsWith("dev.catchment"))
                      .toList());
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
      OutputStream original = context.getOutputStream();
      if (does("gzip")) {
        context.getHeaders().putSingle("Content-Encoding", "gzip");
        try (GZIPOutputStream gzip = new GZIPOutputStream(original)) {
          context.setOutputStream(gzip);
          context.proceed();
        } finally {
          context.setOutputStream(original);
        }
      } else if (does("digest")) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        context.setOutputStream(whole);
        context.proceed();
        context.getHeaders().putSingle("X-Size", whole.size());
        whole.writeTo(original);
        context.setOutputStream(original);
      } else {
        context.proceed();
        context.getHeaders().putSingle("X-Late", "after the body");
      }
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
      if (does("mend")) {
        context.getInputStream().readAllBytes();
        context.setInputStream(
            new ByteArrayInputStream("{\"count\":1}".getBytes(StandardCharsets.UTF_8)));
      }
      try {
        return context.proceed();
      } catch (ProcessingException | JsonbException | JsonException | IOException unreadable) {
        return new Input.Count();
      }
    }
  }
}
