package dev.catchment.internal.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.input.Yasson;
import dev.catchment.support.FakeRequest;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BodyMembersTest {
  public static class Order {
    public String firstName;
  }

  private final BodyMembers.Memory memory = new BodyMembers.Memory(new Yasson());

  /** As one failure finds it, in a request that is read with this {@code Jsonb}. */
  private BodyMembers.Member member(String property, Jsonb jsonb) {
    ContextResolver<Jsonb> resolver = type -> jsonb;
    FakeRequest request = new FakeRequest().with("Content-Type", "application/json");
    request.providers =
        (Providers)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Providers.class},
                (proxy, method, arguments) -> arguments[0] == Jsonb.class ? resolver : null);
    return new BodyMembers(request, memory).of(Order.class, property);
  }

  private static Jsonb naming(String strategy) {
    return JsonbBuilder.create(new JsonbConfig().withPropertyNamingStrategy(strategy));
  }

  @Test
  void aNameFollowsTheConfigurationOfEachRequest() {
    Jsonb snake = naming(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES);
    Jsonb kebab = naming(PropertyNamingStrategy.LOWER_CASE_WITH_DASHES);
    assertThat(
            Stream.of(snake, kebab, snake).map(jsonb -> member("firstName", jsonb).named().name()))
        .containsExactly("first_name", "first-name", "first_name");
  }

  @Test
  void aFieldIsRememberedAndANameThatAValidatorMadeUpIsNot() {
    Jsonb jsonb = JsonbBuilder.create();
    assertThat(member("firstName", jsonb)).isSameAs(member("firstName", jsonb));
    assertThat(member("anyText", jsonb)).isNotSameAs(member("anyText", jsonb));
  }
}
