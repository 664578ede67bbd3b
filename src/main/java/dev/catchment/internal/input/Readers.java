package dev.catchment.internal.input;

import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.CxfParameters;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import java.io.CharConversionException;
import java.io.EOFException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/**
 * What the readers of JSON, XML and forms throw, and where in their code. An application may use
 * any of them on any server. A place in code is the start of {@code package.Class.method}.
 */
public final class Readers {

  private static final String PARSSON = "org.eclipse.parsson.";
  private static final String JAXB = "org.glassfish.jaxb.";
  private static final String WOODSTOX = "com.ctc.wstx.";

  /** All the code of the readers and the REST runtimes, which a WAR may also bundle. */
  static final List<String> PACKAGES =
      List.of(
          "org.eclipse.yasson.",
          PARSSON,
          Jackson.V2,
          Jackson.V3,
          Johnzon.PACKAGE,
          JAXB,
          WOODSTOX,
          "org.jvnet.mimepull.",
          Jersey.PACKAGE,
          Resteasy.PACKAGE,
          Cxf.PACKAGE);

  /** Where a reader examines or instantiates a class, without a look at the input. */
  static final List<String> BUILDING =
      concat(
          Jackson.inBothVersions(
              "databind.deser.DeserializerCache",
              "databind.deser.std.StdValueInstantiator.createUsingDefault",
              "databind.DeserializationContext.handlePrimaryContextualization",
              "databind.DeserializationContext.handleSecondaryContextualization"),
          Yasson.INTERNAL + "deserializer.DeserializationModelCreator.deserializerChain",
          Yasson.INTERNAL + "MappingContext",
          Yasson.INTERNAL + "ReflectionUtils.createNoArgConstructorInstance",
          Johnzon.PACKAGE + "mapper.Mappings",
          Johnzon.PACKAGE + "mapper.access.BaseAccessMode$",
          JAXB + "core.v2.ClassFactory",
          JAXB + "runtime.v2.ContextFactory",
          "java.text.DecimalFormat.applyPattern");

  /** Where a value is being parsed, converted or validated. */
  private static final List<String> READING =
      concat(
          Jackson.inBothVersions(
              "databind.deser.",
              "databind.ObjectReader",
              "databind.ObjectMapper._read",
              "core.JsonParser"),
          Yasson.INTERNAL + "DeserializationContextImpl",
          PARSSON + "JsonParserImpl",
          Johnzon.PACKAGE + "mapper.MappingParserImpl",
          Johnzon.PACKAGE + "core.JsonStreamParserImpl",
          JAXB + "runtime.v2.runtime.unmarshaller.",
          "com.sun.org.apache.xerces.internal.parsers.",
          "org.apache.xerces.parsers.",
          WOODSTOX + "sr.",
          Jersey.PACKAGE + "server.internal.inject.",
          Resteasy.PACKAGE + "core.StringParameterInjector",
          Resteasy.PACKAGE + "core.interception.jaxrs.AbstractReaderInterceptorContext",
          Resteasy.PATCHING,
          Cxf.PACKAGE + "jaxrs.utils.JAXRSUtils.readFromMessageBodyReader",
          CxfParameters.CONVERTING,
          "org.hibernate.validator.internal.engine.constraintvalidation.ConstraintTree.validateSingleConstraint",
          "org.apache.bval.jsr.job.ValidationJob$Frame.validate");

  /**
   * The places of reading, grouped by their first characters, so that each frame of a stack is
   * compared with only a few of them.
   */
  private static final Map<String, List<String>> READING_BY_START =
      Stream.concat(READING.stream(), Uploads.READING_PART.stream())
          .collect(Collectors.groupingBy(Readers::startOf));

  /** What a reader throws at bad input, and also around whatever else goes wrong beneath it. */
  private static final Set<String> FAILURES =
      Set.of(
          "jakarta.json.JsonException",
          "jakarta.json.bind.JsonbException", // Yasson has no other
          Johnzon.PACKAGE + "mapper.MapperException",
          "jakarta.xml.bind.UnmarshalException",
          "javax.xml.stream.XMLStreamException",
          "org.xml.sax.SAXParseException",
          "jakarta.ws.rs.core.NoContentException");

  private static final Set<String> SYNTAX_ERRORS =
      Set.of(
          "jakarta.json.stream.JsonParsingException",
          "org.xml.sax.SAXParseException",
          WOODSTOX + "exc.WstxParsingException",
          WOODSTOX + "exc.WstxUnexpectedCharException");

  private static final Set<String> BAD_CLASS =
      Set.of(
          Jackson.V2 + "databind.exc.InvalidDefinitionException",
          Jackson.V3 + "databind.exc.InvalidDefinitionException",
          Johnzon.PACKAGE + "mapper.MissingFactoryException");

  /**
   * Parsson at its limits on depth and digits, Johnzon for an array where an object belongs, and
   * Jackson 3 for bytes of no known encoding.
   */
  private static final List<String> REFUSING_PLAINLY =
      List.of(
          PARSSON,
          Johnzon.PACKAGE + "mapper.MappingParserImpl.readObject",
          Jackson.V3 + "core.json.ByteSourceJsonBootstrapper._createIOFailure");

  private static final List<String> READING_FORM =
      List.of(Resteasy.PACKAGE + "plugins.providers.FormUrlEncodedProvider.readFrom");

  private Readers() {}

  private static List<String> concat(List<String> first, String... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  static boolean isFailure(Throwable exception) {
    return Types.isA(exception, FAILURES) || Types.isA(exception, Jackson.EXCEPTIONS);
  }

  /** Whether the body is not well-formed. */
  static boolean isSyntaxError(Throwable exception) {
    return Types.isA(exception, SYNTAX_ERRORS) || Jackson.isSyntaxError(exception);
  }

  /** Whether an exception of a general class says that the bytes make no sense. */
  static boolean isAboutBytes(Throwable exception) {
    return exception instanceof CharConversionException
        || exception instanceof EOFException
        || exception instanceof ZipException
        || exception instanceof NumberFormatException
        || Frames.isFrom(exception, REFUSING_PLAINLY)
        || (exception instanceof IllegalArgumentException
            && Frames.isUnder(exception, READING_FORM));
  }

  /** Whether the application's class cannot be read, whatever the input. */
  static boolean isAboutClass(Throwable exception) {
    return Types.isA(exception, BAD_CLASS)
        || Yasson.isAboutClass(exception)
        || Frames.isUnder(exception, BUILDING);
  }

  /**
   * Whether any code, also the application's, has thrown while it had a value to read or to check.
   */
  public static boolean isDuringReading(Throwable exception) {
    for (StackTraceElement frame : Causes.frames(exception)) {
      List<String> places = READING_BY_START.get(startOf(frame.getClassName()));
      if (frame.getMethodName().equals("aroundReadFrom")
          || (places != null && Frames.isIn(frame, places))) {
        return true;
      }
    }
    return false;
  }

  /** The first characters of a name, as many as the shortest package among those places has. */
  private static String startOf(String name) {
    return name.substring(0, Math.min(name.length(), WOODSTOX.length()));
  }
}
