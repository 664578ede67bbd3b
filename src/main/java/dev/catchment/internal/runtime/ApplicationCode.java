package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Memo;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the application's code from the server's, by a class's package and by where it was loaded
 * from.
 */
public final class ApplicationCode {

  /**
   * Catchment, the REST runtimes, the embedded servers and the validators, which are not the
   * application's although it may bundle them.
   */
  private static final List<String> SERVER_PACKAGES =
      List.of(
          "dev.catchment.internal.",
          Jersey.PACKAGE,
          Resteasy.PACKAGE,
          Cxf.PACKAGE,
          Jetty.PACKAGE,
          "org.apache.catalina.",
          "org.apache.coyote.",
          "org.apache.tomcat.",
          "org.hibernate.validator.",
          "org.apache.bval.");

  private final ClassLoader application;
  private final List<ClassLoader> serverLoaders = new ArrayList<>();
  private final Map<String, Boolean> byName = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> byClass = new ConcurrentHashMap<>();
  private final Memo<String, String> classFiles = new Memo<>(13);

  public ApplicationCode(ClassLoader application) {
    this(application, RuntimeDelegate.getInstance().getClass().getClassLoader());
  }

  public ApplicationCode(ClassLoader application, ClassLoader ofRuntime) {
    this.application = application;

    serverLoaders.addAll(lineage(ClassLoader.getSystemClassLoader()));
    serverLoaders.addAll(lineage(ofRuntime));
    // An application with an embedded server has one loader for itself, that server and this jar.
    serverLoaders.removeIf(loader -> loader == ApplicationCode.class.getClassLoader());
  }

  /** For the class of a stack frame. One that the application cannot see is not its own. */
  public boolean contains(String className) {
    Boolean known = byName.get(className);
    if (known == null) {
      known = Types.load(className, application).filter(this::contains).isPresent();
      byName.put(className, known);
    }
    return known;
  }

  /** The libraries of the WAR, of its EAR and of the server's domain count as the application's. */
  public boolean contains(Class<?> type) {
    return byClass.computeIfAbsent(type, this::isOwn);
  }

  /**
   * Whether a class shares neither its jar nor its first two package names with a resource class. A
   * shaded jar holds Catchment and every library too, so there only the package counts.
   */
  public boolean isLibrary(String className, Class<?> resource) {
    Class<?> own = resource.isSynthetic() ? resource.getSuperclass() : resource;
    return !organisation(className).equals(organisation(own.getName()))
        && Types.load(className, application)
            .filter(
                type -> !origin(type).equals(origin(own)) || origin(own).equals(origin(getClass())))
            .isPresent();
  }

  /** The class file as text, which has its string literals. Empty for a class of the server's. */
  public String classFile(String className) {
    return classFiles.get(className, this::readClassFile);
  }

  private String readClassFile(String className) {
    String file = className.replace('.', '/') + ".class";
    try (InputStream in = contains(className) ? application.getResourceAsStream(file) : null) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException | RuntimeException undeployed) {
      return "";
    }
  }

  private static List<String> organisation(String className) {
    return Stream.of(className.split("\\.", 3)).limit(2).toList();
  }

  private boolean isOwn(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    if (type.isSynthetic() && parent != null && parent != Object.class) {
      return isOwn(parent); // a bean's proxy may be defined anywhere
    }
    ClassLoader loader = type.getClassLoader();
    if (loader == null || SERVER_PACKAGES.stream().anyMatch(type.getName()::startsWith)) {
      return false;
    }
    return lineage(loader).contains(application)
        || (lineage(application).contains(loader) && !serverLoaders.contains(loader))
        || isUsersModule(loader, origin(type));
  }

  /**
   * Whether a server has loaded a class for the application, outside the application's own loaders.
   */
  private static boolean isUsersModule(ClassLoader loader, String origin) {
    if (Types.isA(loader, Set.of("org.jboss.modules.ModuleClassLoader"))) {
      // On WildFly: a deployment or a part of one, or a module that was installed beside the
      // server's.
      String module = String.valueOf(loader.getName());
      return module.startsWith("deployment.")
          || module.startsWith("global-directory.")
          || (origin.contains("/modules/") && !origin.contains("/modules/system/"));
    }
    // The class loader that Liberty gives a WAR is not the one that has its classes.
    return Types.isA(loader, Set.of("com.ibm.ws.classloading.internal.AppClassLoader"));
  }

  /** The jar or the folder that a class was loaded from. */
  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null ? "" : String.valueOf(source.getLocation());
  }

  private static List<ClassLoader> lineage(@Nullable ClassLoader loader) {
    List<ClassLoader> lineage = new ArrayList<>();
    for (; loader != null; loader = loader.getParent()) {
      lineage.add(loader);
    }
    return lineage;
  }
}
