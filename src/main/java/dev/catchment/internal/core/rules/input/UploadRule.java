package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Payara;
import dev.catchment.internal.vendor.Readers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Uploads that are too large or broken, wherever they are read. */
public final class UploadRule implements Rule {
  private static final Set<String> TOO_LARGE =
      Set.of(
          "io.undertow.server.RequestTooBigException",
          "io.undertow.server.handlers.form.MultiPartParserDefinition$FileTooLargeException",
          "org.apache.catalina.fileupload.SizeException",
          "org.jboss.resteasy.spi.config.SizeLimitExceededException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    List<Throwable> causes = Causes.of(exception);
    Throwable root = causes.get(causes.size() - 1);
    if (causes.stream().anyMatch(cause -> Types.isA(cause, TOO_LARGE))
        || Payara.isUploadTooLarge(root, Causes.message(root))) {
      return verdict(413, "input.too-large", language);
    } else if (request.isMultipart()
        && Frames.isFrom(root, Readers.PART_READING)
        && Causes.message(root).contains("MessageBodyReader")) {
      return verdict(415, "input.part-type", language);
    }
    return Optional.empty();
  }

  private static Optional<Verdict> verdict(int status, String text, Language language) {
    return Optional.of(Verdict.of(Problem.of(status).withDetail(language.text(text))));
  }

  /** Whether the body is broken in a way that makes a runtime pass null for a part. */
  static boolean hidesParts(Request request) {
    return request.isMultipart()
        && (!String.valueOf(request.header("Content-Type"))
                .toLowerCase(Locale.ROOT)
                .contains("boundary=")
            || Jersey.hasUnnamedPart(request.body()));
  }
}
