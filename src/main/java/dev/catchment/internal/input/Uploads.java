package dev.catchment.internal.input;

import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import java.util.List;
import java.util.Set;

/** What the servers and the REST runtimes throw at an upload, and where in their code. */
public final class Uploads {
  private static final String RESTEASY = Resteasy.PACKAGE + "plugins.providers.multipart.";
  private static final String JERSEY = Jersey.PACKAGE + "media.multipart.";
  private static final String PAYARA = "org.apache.catalina.fileupload.";
  private static final String TOMCAT = "org.apache.tomcat.util.http.fileupload.";
  private static final String LIBERTY = "com.ibm.ws.webcontainer.";

  /** Where the content of a part is read, for which no interceptor is called. */
  static final List<String> READING_PART =
      List.of(
          JERSEY + "BodyPart.getEntityAs",
          JERSEY + "internal.FormDataParamValueParamProvider",
          RESTEASY + "MultipartInputImpl$PartImpl.getBody",
          RESTEASY + "ResteasyEntityPartBuilder$EntityPartImpl.getContent",
          Cxf.PACKAGE + "jaxrs.impl.EntityPartImpl.getContent");

  /** Where a multipart body is taken apart, but not where the parts are written to disk. */
  private static final List<String> PARSERS =
      List.of(
          "io.undertow.util.MultipartParser",
          "io.undertow.server.handlers.form.MultiPartParserDefinition",
          "io.undertow.servlet.spec.HttpServletRequestImpl.loadParts",
          PAYARA + "RequestItemIterator",
          PAYARA + "MultipartStream",
          PAYARA + "Multipart.getParts",
          TOMCAT + "MultipartStream",
          TOMCAT + "impl.FileItemIteratorImpl",
          "org.jvnet.mimepull.MIMEParser",
          RESTEASY + "MultipartFormDataInputImpl.extractPart",
          "org.apache.james.mime4j.stream.",
          "org.apache.james.mime4j.io.");

  private static final Set<String> TOO_LARGE =
      Set.of(
          "io.undertow.server.RequestTooBigException",
          "io.undertow.server.handlers.form.MultiPartParserDefinition$FileTooLargeException",
          PAYARA + "SizeException",
          TOMCAT + "impl.SizeException",
          TOMCAT + "impl.FileCountLimitExceededException",
          Resteasy.PACKAGE + "spi.config.SizeLimitExceededException");

  private Uploads() {}

  /**
   * Whether the request's body is past a limit. Liberty has no class for that, nor has Payara for
   * {@code max-request-size}.
   */
  static boolean isTooLarge(Throwable exception) {
    return Types.isA(exception, TOO_LARGE)
        || Frames.says(exception, "SRVE8021E", LIBERTY)
        || Frames.says(exception, "SRVE8022E", LIBERTY)
        || Frames.says(
            exception, "the request was rejected because its size", "org.apache.catalina.");
  }

  /**
   * Whether a parser of multipart bodies has thrown this itself. On RESTEasy, each multipart reader
   * is one.
   */
  public static boolean isFromParser(Throwable exception) {
    StackTraceElement[] frames = Causes.frames(exception);
    return frames.length > 0
        && (Frames.isIn(frames[0], PARSERS)
            || (frames[0].getClassName().startsWith(RESTEASY)
                && frames[0].getMethodName().equals("readFrom")));
  }
}
