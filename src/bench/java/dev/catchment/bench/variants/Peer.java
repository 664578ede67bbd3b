package dev.catchment.bench.variants;

import io.quarkiverse.resteasy.problem.DefaultExceptionMapper;
import io.quarkiverse.resteasy.problem.HttpProblem;
import io.quarkiverse.resteasy.problem.jaxrs.NotFoundExceptionMapper;
import io.quarkiverse.resteasy.problem.jsonb.JsonbProblemSerializer;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Quarkus HTTP Problem, wired by hand as its Quarkus extension would. */
@Provider
public class Peer implements Feature {
  @Override
  public boolean configure(FeatureContext context) {
    context
        .register(DefaultExceptionMapper.class)
        .register(NotFoundExceptionMapper.class)
        .register(ProblemWriter.class);
    return true;
  }

  @Produces("application/problem+json")
  public static class ProblemWriter implements MessageBodyWriter<HttpProblem> {
    private final Jsonb jsonb =
        JsonbBuilder.create(new JsonbConfig().withSerializers(new JsonbProblemSerializer()));

    @Override
    public boolean isWriteable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return HttpProblem.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(
        HttpProblem problem,
        Class<?> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, Object> headers,
        OutputStream out) {
      jsonb.toJson(problem, out);
    }
  }
}
