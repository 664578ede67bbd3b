package dev.catchment.internal.input;

import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.request.DeclaredParameter;
import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.RestRuntime;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The one rule for failures while input is read. It finds the exception to answer: one that the
 * input rules take for the client's mistake, or the one inside it that is to be handled as if the
 * resource had thrown it.
 *
 * @param hasStatus whether a mapper, a setting or another rule knows an exception
 */
public record InputFailures(
    InputBlame blame,
    ListParameters lists,
    Vendors vendors,
    BiPredicate<Throwable, Request> hasStatus) {
  /** Any exception that is not about input is given back. */
  public Throwable resolve(Throwable given, Request request) {
    Throwable thrown =
        vendors.first(RestRuntime.class, runtime -> runtime.namingParameter(given)).orElse(given);
    Optional<Parameter> parameter = vendors.badParameter(thrown);
    if (thrown instanceof UnreadableInput) {
      return thrown; // the interceptor has asked already
    } else if (parameter.isPresent()) {
      return isDefaultValue(parameter.get(), request)
          ? new IllegalStateException(
              "The @DefaultValue of " + parameter.get() + " is not valid", thrown)
          : notTheClients(thrown, true, request).orElse(thrown);
    } else if (thrown instanceof WebApplicationException) {
      return thrown;
    } else if (thrown instanceof IOException && vendors.is(thrown, Meaning.UNKNOWN_CHARSET)) {
      return new UnreadableInput(Reason.CHARSET, thrown);
    } else if (thrown instanceof RuntimeException
        && request.target().method().equals(HttpMethod.PATCH)
        && vendors.isUnder(thrown, Code.PATCHING)) {
      return new UnreadableInput(Reason.MALFORMED, thrown);
    }
    Optional<RestRuntime.BadList> list =
        lists.mayBeIn(request)
            ? vendors.first(RestRuntime.class, runtime -> runtime.badList(thrown))
            : Optional.empty();
    if (list.isPresent()) {
      return notTheClients(thrown, true, request)
          .orElseGet(() -> badElement(thrown, list.get(), request));
    } else if (isAboutPart(thrown, request)) {
      return notTheClients(thrown, false, request)
          .orElseGet(
              () ->
                  blame.isRefused(thrown)
                      ? new UnreadableInput(Reason.PART, thrown)
                      : asMultipart(thrown));
    }
    return mayBeParsers(thrown, request) ? asMultipart(thrown) : thrown;
  }

  /**
   * A parser of parts also refuses a body that is not declared as multipart. The server's own does
   * so even for a GET, and with an IOException.
   */
  private static boolean mayBeParsers(Throwable thrown, Request request) {
    return request.isMultipart()
        || (request.body() == null && !request.target().method().equals("GET"))
        || Causes.root(thrown) instanceof IOException;
  }

  /**
   * The exception behind a reader's failure, unless all that happened is that a value was refused.
   * Where the request is {@code refusedAnyway}, as by the runtime, that takes evidence of a fault.
   */
  public Optional<Throwable> notTheClients(
      Throwable failure, boolean refusedAnyway, Request request) {
    Throwable own = blame.thrownByApplication(failure).orElse(null);
    if (own == null) {
      return blame.faultOfClass(failure);
    }
    boolean refused =
        blame.isRefusal(own)
            || ((refusedAnyway || isRuntimesRefusal(failure)) && blame.isInDoubt(own, request));
    return refused && !hasStatus.test(own, request) ? Optional.empty() : Optional.of(own);
  }

  private boolean isRuntimesRefusal(Throwable failure) {
    return vendors.is(failure, Meaning.REFUSED_BY_RUNTIME)
        || vendors.clientErrorStatus(failure).isPresent()
        || (failure instanceof ClientErrorException);
  }

  private boolean isAboutPart(Throwable thrown, Request request) {
    return request.isMultipart()
        && vendors.isUnder(thrown, Code.PART_READING)
        && !vendors.isUnder(thrown, Code.CLIENT);
  }

  /** The exception as it is, unless a server's parser has refused the body. */
  private Throwable asMultipart(Throwable thrown) {
    Throwable root = Causes.root(thrown);
    return vendors.isFrom(root, Code.PART_PARSER) && !vendors.isUnder(root, Code.CLIENT)
        ? new UnreadableInput(Reason.MULTIPART, thrown)
        : thrown;
  }

  private static boolean isDefaultValue(Parameter parameter, Request request) {
    return !request.mayHave(parameter)
        && DeclaredParameter.of(request).stream()
            .anyMatch(declared -> declared.parameter().equals(parameter) && declared.hasDefault());
  }

  /** The list is named only if the request has no other. */
  private static Throwable badElement(Throwable thrown, RestRuntime.BadList list, Request request) {
    String in = list.in();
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
        ? list.named().apply(names.size() == 1 ? names.get(0) : "")
        : new UnreadableInput(Reason.PARAMETER, thrown);
  }
}
