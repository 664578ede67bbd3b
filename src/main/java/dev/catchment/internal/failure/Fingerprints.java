package dev.catchment.internal.failure;

import dev.catchment.Problem;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes a name for a bug out of what stays the same from one occurrence, and one release, to the
 * next.
 */
public record Fingerprints(ApplicationCode applicationCode) {

  private static final Pattern PROXY = Pattern.compile("\\$(\\$|Proxy[\\d$]|HibernateProxy)");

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
      parts.append('\n').append(type);
      boolean isThrower = true;
      for (StackTraceElement frame : Causes.frames(link)) {
        // The exception's own factory methods make it for whoever throws it.
        if (frame.getClassName().equals(type) || isGenerated(frame.getClassName())) {
          continue;
        }
        boolean isOwn = isOwn(frame, resource);
        if (isThrower || isOwn) {
          parts.append(' ').append(frame.getClassName()).append('.').append(frame.getMethodName());
        }
        isThrower = false;
        if (isOwn) {
          hasOwnFrame = true;
          break;
        }
      }
    }
    if (!hasOwnFrame && resource.isPresent()) {
      // As when the container commits, or the JVM has dropped the frames.
      Method method = resource.get().getResourceMethod();
      parts
          .append(' ')
          .append(method.getDeclaringClass().getName())
          .append('.')
          .append(method.getName());
    }
    return hash(parts.indexOf("$") < 0 ? parts.toString() : NUMBER.matcher(parts).replaceAll(""));
  }

  /** For an error that was returned. */
  public static String of(Problem problem, Optional<String> route) {
    return hash(problem.status() + " " + problem.code().orElse("") + " " + route.orElse(""));
  }

  /** The name of a generated class differs from one start to the next. */
  private static boolean isGenerated(String className) {
    return className.startsWith("jdk.internal.reflect.")
        || (className.indexOf('$') >= 0 && PROXY.matcher(className).find());
  }

  /**
   * Whether the frame is the application's. A servlet filter does not count, because it is on every
   * stack.
   */
  private boolean isOwn(StackTraceElement frame, Optional<ResourceInfo> resource) {
    String className = frame.getClassName();
    try {
      return !frame.getMethodName().startsWith("doFilter")
          && applicationCode.contains(className)
          && resource
              .filter(found -> applicationCode.isLibrary(className, found.getResourceClass()))
              .isEmpty();
    } catch (RuntimeException undeployed) {
      return false; // a stopped class loader may throw, and the failure must still be logged
    }
  }

  /** Twelve digits of the 64-bit FNV-1a hash. */
  private static String hash(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return HexFormat.of().toHexDigits(hash, 12);
  }
}
