package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.DISCOVERY;
import static dev.catchment.servers.Capability.JWT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.variants.Extensions;
import dev.catchment.apps.variants.Variants;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import jakarta.data.exceptions.DataException;
import java.io.IOException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Filters, handlers, logins and the log, in WARs that are set up for one of them. */
class ExtensionsIT extends Deploying {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  void aFilterNeedsNoScope() throws IOException {
    assertThat(
            deploy(
                war(
                    "plain",
                    Api.class,
                    Extensions.OnlyProvider.class,
                    Extensions.NoScope.class,
                    Extensions.Words.class,
                    Extensions.TurnedOff.class)))
        .isTrue();
    call("/plain/api/throw/checked").get().isProblem(451);

    assertThat(log.with("Catchment is on").get(0).text())
        .containsOnlyOnce("OnlyProvider")
        .containsOnlyOnce("NoScope");
    if (has(CDI)) {
      call("/plain/api/throw/error").get().isProblem(409, "'detail':'injected'");
      call("/plain/api/throw/404").get().isProblem(404);
    }
  }

  @Test
  void aFilterThatABuilderRegistersStaysWithItsApplication() throws IOException {
    assertThat(
            deploy(
                war(
                    "apis",
                    Variants.Plain.class,
                    Extensions.WithBuilder.class,
                    Extensions.ForOneApi.class)))
        .isTrue();
    call("/apis/one/throw/runtime").get().isProblem(500);
    call("/apis/own/throw/runtime").get().isProblem(424);
  }

  @Test
  @Needs(DISCOVERY)
  void aFilterAmongTheSingletonsRunsUnlessItsClassRunsAlready() throws IOException {
    WebArchive war =
        war(
            "singletons",
            Variants.Plain.class,
            Extensions.WithSingletons.class,
            Extensions.WithStatus.class,
            Extensions.OnlyProvider.class);
    assertThat(deploy(war)).isTrue();
    call("/singletons/registered/throw/runtime").get().isProblem(423);
    call("/singletons/registered/throw/checked").get().isProblem(451);
    call("/singletons/one/throw/runtime").get().isProblem(500);
    assertThat(log.with("Catchment is on"))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line.text()).containsOnlyOnce("OnlyProvider"));
  }

  @Test
  @Needs(CDI)
  void aHandlerSeesWhatAResponseFilterHasAddedAndASettingKeepsTheErrors() throws IOException {
    WebArchive war =
        war(
            "added",
            Api.class,
            Extensions.Tenant.class,
            Extensions.Echo.class,
            Variants.Validated.class);
    String settings =
        """
        catchment.page.default=bean:echo
        catchment.status.jakarta.validation.ConstraintViolationException=422""";
    assertThat(deploy(Wars.configured(war, settings))).isTrue();
    call("/added/api/throw/404").get().isProblem(404, "'tenant':'t1','handled':true");
    assertThat(call("/added/api/validated?size=0").get().isProblem(422).errors())
        .containsExactly("query:size must be greater than or equal to 1");
  }

  @Test
  void aChallengeHasTheApplicationsOwnScheme() throws IOException {
    assertThat(core("throw/401").get().header("WWW-Authenticate")).isEqualTo(Apps.coreChallenge());
    String descriptor =
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
          <login-config><auth-method>BASIC</auth-method><realm-name>file</realm-name></login-config>
        </web-app>""";
    assertThat(deploy(war("basic", Api.class).setWebXML(new StringAsset(descriptor)))).isTrue();
    assertThat(call("/basic/api/throw/401").get().header("WWW-Authenticate"))
        .isEqualTo("Basic realm=\"file\"");
    WebArchive set = war("set", Api.class).setWebXML(new StringAsset(descriptor));
    assertThat(deploy(Wars.configured(set, "catchment.challenge=Negotiate"))).isTrue();
    assertThat(call("/set/api/throw/401").get().header("WWW-Authenticate")).isEqualTo("Negotiate");
    assertThat(call("/set/api/throw/challenge").get().header("WWW-Authenticate"))
        .isEqualTo("Basic realm=\"shop\"");
  }

  @Test
  @Needs(JWT)
  void aBadTokenGetsTheServersOwn401BeforeAnyFilterRuns() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    KeyPair keys = generator.generateKeyPair();
    String settings =
        "mp.jwt.verify.issuer=shop\nmp.jwt.verify.publickey="
            + Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    assertThat(
            deploy(
                Wars.configured(
                    war("tokens", Extensions.WithTokens.class, Extensions.Failures.class),
                    settings)))
        .isTrue();
    Function<String, Answer> with =
        token ->
            call("/tokens/api/failures/token").header("Authorization", "Bearer " + token).get();
    with.apply(token(keys, 600)).is(200, "open");
    for (String token : List.of(token(keys, -600), "garbled")) {
      Answer answer = with.apply(token);
      assertThat(answer.status() + " " + answer.type()).startsWith("401 text/html");
    }
  }

  private static String token(KeyPair keys, int lifetime) throws Exception {
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    long now = Instant.now().getEpochSecond();
    String claims =
        "{'iss':'shop','sub':'a','upn':'a','jti':'1','groups':['admin'],'iat':%d,'exp':%d}"
            .formatted(now - 1200, now + lifetime);
    String signed =
        Stream.of("{'alg':'RS256','typ':'JWT'}", claims)
            .map(json -> base64.encodeToString(json.replace('\'', '"').getBytes(UTF_8)))
            .collect(Collectors.joining("."));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(keys.getPrivate());
    signature.update(signed.getBytes(UTF_8));
    return signed + "." + base64.encodeToString(signature.sign());
  }

  @Test
  void aRecordHasTheExceptionOnceItsRealClassAndItsRootCause() throws IOException {
    assertThat(
            deploy(war("records", Api.class, Extensions.Failures.class, Extensions.Thrown.class)))
        .isTrue();
    String record = log.recordOf(call("/records/api/failures/lines").get()).text();
    assertThat(record.lines().filter(line -> line.contains("errorId=")))
        .singleElement()
        .asString()
        .containsOnlyOnce("java.lang.UnsupportedOperationException: one\\ntwo");
    call("/records/api/failures/logged")
        .get()
        .is(200, "java.lang.UnsupportedOperationException java.sql.SQLException");

    // Of seven, one is a repeat even if flood control's minute ends among them.
    List<ServerLog.Entry> imports =
        IntStream.rangeClosed(1, 7)
            .mapToObj(row -> log.recordOf(call("/records/api/failures/import?row=" + row).get()))
            .toList();
    ServerLog.Entry repeat =
        imports.stream().filter(ServerLog.Entry::isRepeat).findFirst().orElseThrow();
    assertThat(repeat.hasFrames()).isFalse();
    assertThat(repeat.text())
        .contains(
            "Import failed, caused by java.io.IOException: Row %d is short"
                .formatted(imports.indexOf(repeat) + 1));
  }

  @Test
  void theExceptionsOfJakartaDataGoAsThoseOfPersistence() throws IOException {
    WebArchive war =
        war("data", Api.class, Extensions.Repository.class)
            .addAsLibrary(Wars.jarOf(DataException.class));
    assertThat(deploy(war)).isTrue();
    Map.of("empty", 404, "exists", 409, "stale", 409, "many", 500)
        .forEach((kind, status) -> call("/data/api/data/" + kind).get().isProblem(status));
  }
}
