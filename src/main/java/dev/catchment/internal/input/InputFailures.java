package dev.catchment.internal.input;

import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.request.DeclaredParameter;
import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.HttpErrorRule;
import dev.catchment.internal.rules.Rules;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.rules.WebApplicationRule;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.CxfParameters;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestClients;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * Finds the exception to answer for a failure while input is read. That is either one that the
 * input rules take for the client's mistake, or a cause that is handled as if the resource had
 * thrown it.
 */
public record InputFailures(
    InputBlame blame,
    ListParameters lists,
    ApplicationMappers mappers,
    Rules rules,
    RestRuntime runtime) {
  /** Any exception that is not about input is given back. */
  public Throwable resolve(Throwable given, Request request) {
    Throwable thrown = runtime instanceof Cxf ? CxfParameters.withName(given).orElse(given) : given;
    Optional<Parameter> parameter = runtime.badParameter(thrown);
    if (thrown instanceof UnreadableInput) {
      return thrown; // BodyReading has decided already
    } else if (parameter.isPresent()) {
      return isDefaultValue(parameter.get(), request)
          ? new IllegalStateException(
              "The @DefaultValue of " + parameter.get() + " is not valid", thrown)
          : serverSideCause(thrown, true, request).orElse(thrown);
    } else if (HttpErrorRule.hasOwnStatus(thrown)) {
      return thrown;
    } else if (runtime instanceof Cxf cxf && cxf.isUnknownCharset(thrown)) {
      return new UnreadableInput(Reason.CHARSET, thrown);
    } else if (thrown instanceof RuntimeException
        && request.target().method().equals(HttpMethod.PATCH)
        && Frames.isUnder(thrown, List.of(Resteasy.PATCHING))) {
      return new UnreadableInput(Reason.MALFORMED, thrown);
    }
    if (runtime instanceof Jersey jersey && lists.mayBeIn(request)) {
      String in = jersey.placeOfBadList(thrown).orElse(null);
      if (in != null) {
        return serverSideCause(thrown, true, request)
            .orElseGet(() -> badElement(thrown, in, jersey, request));
      }
    }
    if (isAboutPart(thrown, request)) {
      return serverSideCause(thrown, false, request)
          .orElseGet(
              () ->
                  blame.isRefused(thrown)
                      ? new UnreadableInput(Reason.PART, thrown)
                      : asMultipart(thrown));
    }
    return mayComeFromPartParser(thrown, request) ? asMultipart(thrown) : thrown;
  }

  /**
   * A parser of parts also refuses a body that is not declared as multipart. The server's own does
   * so even for a GET, and with an IOException. Only the frames can show that, and they are costly
   * to read, so the exception of a driver or a validator is ruled out first.
   */
  private static boolean mayComeFromPartParser(Throwable thrown, Request request) {
    Throwable root = Causes.root(thrown);
    if (root instanceof SQLException || Violations.areIn(root)) {
      return false;
    }
    return request.isMultipart()
        || (request.body() == null && !request.target().method().equals("GET"))
        || root instanceof IOException;
  }

  /**
   * The cause of a reader's failure that is not the client's doing. It is empty if a value was
   * merely refused. Where the request is {@code refusedAnyway}, as by the runtime, that takes
   * evidence of a fault.
   */
  Optional<Throwable> serverSideCause(Throwable failure, boolean refusedAnyway, Request request) {
    Throwable own = blame.thrownByApplication(failure).orElse(null);
    if (own == null) {
      return blame.faultOfClass(failure);
    }
    boolean refused =
        blame.isRefusal(own)
            || ((refusedAnyway || isRefusedByRuntime(failure)) && blame.isInDoubt(own, request));
    return refused && !hasStatus(own, request) ? Optional.empty() : Optional.of(own);
  }

  /** Whether a mapper, a setting or another rule knows the exception. */
  private boolean hasStatus(Throwable exception, Request request) {
    return mappers.haveSpecific(request, exception.getClass()) || rules.knows(exception, request);
  }

  /**
   * The runtimes have a mapper that answers each exception of Jackson 2 with a 400. Those of
   * Jackson 3 count the same.
   */
  private boolean isRefusedByRuntime(Throwable failure) {
    return Types.isA(failure, Jackson.EXCEPTIONS)
        || WebApplicationRule.clientErrorStatus(failure, runtime).isPresent()
        || (failure instanceof ClientErrorException);
  }

  private static boolean isAboutPart(Throwable thrown, Request request) {
    return request.isMultipart()
        && Frames.isUnder(thrown, Uploads.READING_PART)
        && !RestClients.isDuringCall(thrown);
  }

  /** The exception as it is, unless a server's parser has refused the body. */
  private static Throwable asMultipart(Throwable thrown) {
    Throwable root = Causes.root(thrown);
    return Uploads.isFromParser(root) && !RestClients.isDuringCall(root)
        ? new UnreadableInput(Reason.MULTIPART, thrown)
        : thrown;
  }

  private static boolean isDefaultValue(Parameter parameter, Request request) {
    return !request.mayHave(parameter)
        && DeclaredParameter.of(request).stream()
            .anyMatch(declared -> declared.parameter().equals(parameter) && declared.hasDefault());
  }

  /** The list is named only if the request has no other. */
  private static Throwable badElement(Throwable thrown, String in, Jersey jersey, Request request) {
    List<String> names =
        DeclaredParameter.of(request).stream()
            .filter(declared -> declared.isList() && declared.parameter().in().equals(in))
            .map(DeclaredParameter::parameter)
            .filter(request::mayHave)
            .map(Parameter::name)
            .distinct()
            .toList();
    if (names.isEmpty() && request.resource().isPresent()) {
      return thrown; // a default value
    }
    return names.size() == 1 || in.equals("path")
        ? jersey.parameterException(thrown, in, names.size() == 1 ? names.get(0) : "")
        : new UnreadableInput(Reason.PARAMETER, thrown);
  }
}
