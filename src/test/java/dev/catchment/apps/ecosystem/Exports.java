package dev.catchment.apps.ecosystem;

import static dev.catchment.servers.Capability.TELEMETRY;

import dev.catchment.Problem;
import dev.catchment.servers.Needs;
import io.opentelemetry.sdk.autoconfigure.spi.ConfigProperties;
import io.opentelemetry.sdk.autoconfigure.spi.metrics.ConfigurableMetricExporterProvider;
import io.opentelemetry.sdk.autoconfigure.spi.traces.ConfigurableSpanExporterProvider;
import io.opentelemetry.sdk.common.CompletableResultCode;
import io.opentelemetry.sdk.metrics.InstrumentType;
import io.opentelemetry.sdk.metrics.data.AggregationTemporality;
import io.opentelemetry.sdk.metrics.data.MetricData;
import io.opentelemetry.sdk.metrics.export.MetricExporter;
import io.opentelemetry.sdk.trace.data.SpanData;
import io.opentelemetry.sdk.trace.export.SpanExporter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** In-process exporters for the server's own OpenTelemetry SDK, and a resource that shows them. */
@Path("exports")
@Needs(TELEMETRY)
public class Exports {
  private static final Set<String> LINES = ConcurrentHashMap.newKeySet();

  @GET
  public String all() {
    return String.join("\n", LINES);
  }

  @GET
  @Path("locked")
  public Response locked() {
    return Problem.of(423).toResponse();
  }

  public abstract static class InMemory {
    public String getName() {
      return "memory";
    }

    public CompletableResultCode flush() {
      return CompletableResultCode.ofSuccess();
    }

    public CompletableResultCode shutdown() {
      return flush();
    }
  }

  public static class Spans extends InMemory
      implements ConfigurableSpanExporterProvider, SpanExporter {
    @Override
    public SpanExporter createExporter(ConfigProperties config) {
      return this;
    }

    @Override
    public CompletableResultCode export(Collection<SpanData> spans) {
      for (SpanData span : spans) {
        span.getEvents()
            .forEach(
                event ->
                    LINES.add(
                        span.getTraceId()
                            + " "
                            + span.getStatus().getStatusCode()
                            + " "
                            + event.getAttributes().asMap().toString().replaceAll("\\R", " ")));
        // This comes last, so that a test that has seen the span also sees its events.
        LINES.add(
            span.getTraceId()
                + " span "
                + span.getStatus().getStatusCode()
                + " "
                + span.getAttributes().asMap());
      }
      return flush();
    }
  }

  public static class Metrics extends InMemory
      implements ConfigurableMetricExporterProvider, MetricExporter {
    @Override
    public MetricExporter createExporter(ConfigProperties config) {
      return this;
    }

    @Override
    public AggregationTemporality getAggregationTemporality(InstrumentType type) {
      return AggregationTemporality.CUMULATIVE;
    }

    @Override
    public CompletableResultCode export(Collection<MetricData> metrics) {
      for (MetricData metric : metrics) {
        metric.getLongSumData().getPoints().stream()
            .filter(point -> metric.getName().startsWith("catchment"))
            .forEach(
                point ->
                    LINES.add(metric.getName() + point.getAttributes() + "=" + point.getValue()));
      }
      return flush();
    }
  }
}
