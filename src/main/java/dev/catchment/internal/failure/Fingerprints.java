package dev.catchment.internal.failure;

import dev.catchment.Problem;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.container.ResourceInfo;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a name for a bug out of what stays the same from one occurrence, and one release, to the
 * next.
 */
public record Fingerprints(ApplicationCode applicationCode) {
  private static final int BYTES = 6;
  private static final Pattern GENERATED =
      Pattern.compile("\\$\\$|\\$Proxy[\\d$]|\\$HibernateProxy|^jdk\\.internal\\.reflect\\.");

  /** The compiler numbers lambdas and anonymous classes in the order of their lines. */
  private static final Pattern NUMBER = Pattern.compile("\\$\\d+");

  /**
   * Each exception in the chain counts with its class, the method that threw it, and the innermost
   * method of the application. That last one tells apart the many bugs that a library reports from
   * one place.
   */
  public String of(Throwable exception, Optional<ResourceInfo> resource) {
    StringBuilder parts = new StringBuilder();
    boolean hasOwnFrame = false;
    for (Throwable link : Causes.of(exception)) {
      String type = link.getClass().getName();
      StackTraceElement[] frames = Causes.frames(link);
      Optional<StackTraceElement> thrower = stableFrames(frames, type).findFirst();
      Optional<StackTraceElement> own =
          stableFrames(frames, type).filter(frame -> isOwn(frame, resource)).findFirst();
      parts.append(type).append(methodOf(thrower)).append(methodOf(own)).append('\n');
      hasOwnFrame |= own.isPresent();
    }
    if (!hasOwnFrame) {
      // As when the container commits, or the JVM has dropped the frames.
      resource
          .map(ResourceInfo::getResourceMethod)
          .ifPresent(
              method ->
                  parts
                      .append(method.getDeclaringClass().getName())
                      .append('.')
                      .append(method.getName()));
    }
    return hash(NUMBER.matcher(parts).replaceAll(""));
  }

  /** For an error that was returned. */
  public static String of(Problem problem, Optional<String> route) {
    return hash(problem.status() + " " + problem.code().orElse("") + " " + route.orElse(""));
  }

  /**
   * Leaves out the exception's own factory methods, which make it for whoever throws it, and
   * generated classes, whose names differ from one start to the next.
   */
  private static Stream<StackTraceElement> stableFrames(
      StackTraceElement[] frames, String exceptionClass) {
    return Stream.of(frames)
        .filter(frame -> !frame.getClassName().equals(exceptionClass))
        .filter(frame -> !GENERATED.matcher(frame.getClassName()).find());
  }

  /** A servlet filter is on the stack of every failure, so it tells none from another. */
  private boolean isOwn(StackTraceElement frame, Optional<ResourceInfo> resource) {
    String className = frame.getClassName();
    return applicationCode.contains(className)
        && !frame.getMethodName().startsWith("doFilter")
        && resource
            .filter(found -> applicationCode.isLibrary(className, found.getResourceClass()))
            .isEmpty();
  }

  private static String methodOf(Optional<StackTraceElement> frame) {
    return frame.map(found -> " " + found.getClassName() + "." + found.getMethodName()).orElse("");
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible); // every JVM has it
    }
  }
}
