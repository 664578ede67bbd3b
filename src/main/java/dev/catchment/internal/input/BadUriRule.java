package dev.catchment.internal.input;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import java.net.URISyntaxException;
import java.util.Optional;

/** A server may let a request for {@code /a[1]} in, and then fail to make a URI of it. */
public final class BadUriRule implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(Causes.cause(exception) instanceof URISyntaxException bad)) {
      return Optional.empty();
    }
    RequestTarget target = request.target();
    String path = target.origin() + target.rawPath();
    return bad.getInput().equals(path) || bad.getInput().equals(path + "?" + target.rawQuery())
        ? Optional.of(ProblemCode.MALFORMED_URI.verdict(language))
        : Optional.empty();
  }
}
