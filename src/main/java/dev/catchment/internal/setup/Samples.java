package dev.catchment.internal.setup;

import dev.catchment.ErrorDetail;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.internal.failure.Fingerprints;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Redaction;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Log;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The default methods of {@link ErrorDetail} and {@link ExceptionSource}. They serve unit tests,
 * where no application is running, and use the default settings.
 */
public final class Samples {
  /** A fixed id, so that a test can compare two problems. */
  private static final String ERROR_ID = new UUID(0, 0).toString();

  private record SampleRequest(ExceptionSource<?> source) implements Request {
    @Override
    public RequestTarget target() {
      return new RequestTarget(
          source.method(), "", Objects.toString(source.requestUri().getRawPath(), "/"), null);
    }

    @Override
    public @Nullable String header(String name) {
      List<String> values = source.headers().get(name);
      return values == null ? null : String.join(",", values);
    }
  }

  private Samples() {}

  public static Throwable safeException(Throwable exception) {
    ApplicationCode code = applicationCode();
    QuotedInput quoted =
        new QuotedInput(new InputBlame(code, new Wrappers(List.of())), code, RestRuntime.UNKNOWN);
    return Traces.printable(exception, null, new Redaction(quoted, exception, null));
  }

  public static String fingerprint(ErrorDetail error) {
    return error
        .exception()
        .map(exception -> new Fingerprints(applicationCode()).of(exception, Optional.empty()))
        .orElseGet(() -> Fingerprints.of(error.problem(), error.route()));
  }

  /** The test of a listener needs no implementation of Jakarta REST, so none is looked for. */
  private static ApplicationCode applicationCode() {
    ClassLoader loader = Deployment.current().loader();
    return new ApplicationCode(loader, ClassLoader.getPlatformClassLoader());
  }

  public static Problem defaultProblem(ExceptionSource<?> source) {
    Pipeline pipeline =
        new Wiring(
                Map.of(),
                Contributions.NONE,
                RegisteredExtensions.NONE,
                Deployment.current(),
                RestRuntime.installed())
            .pipeline();
    return pipeline
        .defaultProblem(source.exception(), new SampleRequest(source))
        .with("errorId", ERROR_ID);
  }

  public static Locale locale(ExceptionSource<?> source) {
    return new Languages(Deployment.current().loader(), Set.of(), Log::warning)
        .choose(new SampleRequest(source).header("Accept-Language"))
        .locale();
  }
}
