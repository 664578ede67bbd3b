package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.spi.ApplicationCode;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.ForbiddenException;
import java.util.Optional;
import java.util.Set;

/** Access that the server denied: 401 asks an anonymous caller to log in, and 403 is final. */
public record AccessDeniedRule(ApplicationCode applicationCode, Vendors vendors) implements Rule {
  private static final Set<String> DENIALS =
      Set.of("jakarta.ejb.EJBAccessException", "jakarta.ejb.AccessLocalException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    boolean denied =
        exception instanceof ForbiddenException
            ? WebApplicationRule.isRuntimes(exception, applicationCode)
            : Types.isA(exception, DENIALS) || vendors.is(exception, Meaning.SECURITY);
    return denied ? Optional.of(Verdict.of(problem(request))) : Optional.empty();
  }

  public static Problem problem(Request request) {
    return request.isAnonymous()
        ? ProblemCode.UNAUTHENTICATED.problem(401)
        : ProblemCode.ACCESS_DENIED.problem(403);
  }
}
