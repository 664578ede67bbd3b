package dev.catchment.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves a test class out where its {@link Program} is missing, and says what to install. */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(NeedsProgram.Condition.class)
public @interface NeedsProgram {
  Program value();

  /** Looks for the program. */
  final class Condition implements ExecutionCondition {
    /** Surefire sends {@code System.err} to a file, where nobody would read the advice. */
    private static final PrintStream CONSOLE =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      Class<?> test = context.getRequiredTestClass();
      Program program = findAnnotation(test, NeedsProgram.class).orElseThrow().value();
      if (program.isInstalled()) {
        return ConditionEvaluationResult.enabled("It is installed");
      }
      CONSOLE.println("Left out " + test.getSimpleName() + ": " + program.advice());
      return ConditionEvaluationResult.disabled(program.advice());
    }
  }
}
