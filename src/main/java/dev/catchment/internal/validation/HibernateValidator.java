package dev.catchment.internal.validation;

import dev.catchment.internal.support.reflect.Getter;
import dev.catchment.internal.support.reflect.Types;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Hibernate Validator, both servers' Bean Validation, by reflection. */
final class HibernateValidator {
  private static final String PACKAGE = "org.hibernate.validator.messageinterpolation.";

  /** What a context answers alike for all the violations of a constraint. */
  private static final Set<String> OF_CONSTRAINT =
      Set.of(
          "getConstraintDescriptor",
          "getMessageParameters",
          "getExpressionVariables",
          "getExpressionLanguageFeatureLevel",
          "unwrap");

  private final Map<Class<?>, Class<?>> contextTypes = new ConcurrentHashMap<>();
  private final Getter parameters = new Getter("getMessageParameters");
  private final Getter variables = new Getter("getExpressionVariables");

  /** Whether a validator gave the message values of its own, which may be the client's text. */
  boolean hasAddedValues(ConstraintViolation<?> violation) {
    return !isEmpty(parameters.call(violation)) || !isEmpty(variables.call(violation));
  }

  private static boolean isEmpty(Optional<Object> values) {
    return values.isEmpty() || (values.get() instanceof Map<?, ?> map && map.isEmpty());
  }

  /**
   * The context in which a violation's message is written again. Given only the standard context,
   * Hibernate refuses each expression and logs an error. Any other validator gets the standard one.
   *
   * @param onUseOfViolation runs when the message asks for what only this one violation has, such
   *     as its value
   */
  MessageInterpolator.Context contextOf(
      ConstraintViolation<?> violation, Runnable onUseOfViolation) {
    Class<?> type =
        contextTypes.computeIfAbsent(violation.getClass(), HibernateValidator::contextType);
    InvocationHandler facts =
        (context, method, arguments) -> {
          if (!OF_CONSTRAINT.contains(method.getName())) {
            onUseOfViolation.run();
          }
          return switch (method.getName()) {
            case "getConstraintDescriptor" -> violation.getConstraintDescriptor();
            case "getValidatedValue" -> violation.getInvalidValue();
            case "getRootBeanType" -> violation.getRootBeanClass();
            case "getPropertyPath" -> violation.getPropertyPath();
            case "getMessageParameters", "getExpressionVariables" -> Map.of();
            case "getExpressionLanguageFeatureLevel" ->
                method.getReturnType().getField("BEAN_PROPERTIES").get(null); // its default
            case "unwrap" -> ((Class<?>) arguments[0]).cast(context);
            default -> method.invoke(violation, arguments);
          };
        };
    return (MessageInterpolator.Context)
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, facts);
  }

  private static Class<?> contextType(Class<?> ofViolation) {
    return Types.load(PACKAGE + "HibernateMessageInterpolatorContext", ofViolation.getClassLoader())
        .orElse(MessageInterpolator.Context.class);
  }
}
