package dev.catchment.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.ErrorDetail;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailureTest {
  @Test
  void aPageFindsEachMethodOfErrorDetailAsAProperty() throws IntrospectionException {
    assertThat(Introspector.getBeanInfo(Failure.class).getPropertyDescriptors())
        .extracting(PropertyDescriptor::getName)
        .containsAll(
            Stream.of(ErrorDetail.class.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }
}
