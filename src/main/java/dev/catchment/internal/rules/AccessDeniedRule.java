package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.ForbiddenException;
import java.util.Optional;
import java.util.Set;

/** Access that the server denied: 401 asks an anonymous caller to log in, and 403 is final. */
public record AccessDeniedRule(ApplicationCode applicationCode) implements Rule {
  private static final Set<String> DENIALS =
      Set.of("jakarta.ejb.EJBAccessException", "jakarta.ejb.AccessLocalException");

  private static final Set<String> SPRING_SECURITY =
      Set.of(
          "org.springframework.security.access.AccessDeniedException",
          "org.springframework.security.core.AuthenticationException");

  /** Spring Security has a servlet filter that answers these exceptions, if they reach it. */
  public static boolean isOfSpringSecurity(Throwable exception) {
    return Types.isA(exception, SPRING_SECURITY);
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    boolean denied =
        exception instanceof ForbiddenException
            ? WebApplicationRule.isThrownByRuntime(exception, applicationCode)
            : Types.isA(exception, DENIALS) || isOfSpringSecurity(exception);
    return denied ? Optional.of(Verdict.of(problem(request))) : Optional.empty();
  }

  public static Problem problem(Request request) {
    return request.isAnonymous()
        ? ProblemCode.UNAUTHENTICATED.problem(401)
        : ProblemCode.ACCESS_DENIED.problem(403);
  }
}
