package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.HIBERNATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.MariaDb;
import dev.catchment.support.NeedsProgram;
import dev.catchment.support.Postgres;
import dev.catchment.support.Program;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A value that an entity or its database refuses is traced back to the member of the body that had
 * it.
 */
@Needs(ENTERPRISE)
@NeedsProgram(Program.POSTGRESQL)
class FieldsIT extends OnServer {
  private static final String LONG_EMAIL = "ü".repeat(70) + "@secret";

  private static final String SCHEMA =
      """
      create table team (id bigint primary key, last_name varchar(9));
      create table player (id bigint primary key, contact varchar(99), last_name varchar(9) not null,
        given varchar(9) not null, motto varchar(10), handle varchar(12), shirt varchar(9), goals int, zip varchar(9),
        town varchar(8), title varchar(255), story text, club_fk bigint,
        constraint k1 unique (contact), constraint k2 unique (club_fk, shirt),
        constraint uk_player_handle unique (handle), foreign key (club_fk) references team (id));
      insert into team values (1, null);
      insert into player (id, contact, last_name, given, handle, shirt, goals, club_fk)
        values (1, 'secret@club', 'L', 'G', 'secret', '7-a, b', 0, 1), (3, '%s', 'L', 'G', null, null, 0, null)"""
          .formatted(LONG_EMAIL);

  private static final Set<String> FILLED = new HashSet<>();
  private static Postgres postgres;
  private static MariaDb mariaDb;
  private static WebArchive war;

  private String engine;

  @Deployment(testable = false)
  static WebArchive deployment() throws Exception {
    postgres = new Postgres();
    mariaDb = Program.MARIADB.isInstalled() ? new MariaDb() : null;
    String sources =
        DataSources.source(
                    "fields-postgres", "org.postgresql.ds.PGSimpleDataSource", postgres.url())
                .replace("root", "postgres")
            + DataSources.onMariaDb("fields-mariadb", mariaDb, "mariadb")
            + DataSources.onMariaDb("fields-mysql", mariaDb, "mysql")
            + DataSources.onH2("fields-h2");
    war =
        Apps.bundle(
            Apps.named("fields").addClass(Api.class).setWebXML(DataSources.webXml(sources)),
            org.postgresql.Driver.class,
            org.mariadb.jdbc.Driver.class,
            com.mysql.cj.jdbc.Driver.class,
            org.h2.Driver.class);
    return war;
  }

  @AfterAll
  static void stopDatabases() throws Exception {
    ServerContainer.server().undeploy(war);
    postgres.close();
    if (mariaDb != null) {
      mariaDb.close();
    }
  }

  static Stream<String> engines() {
    return Stream.of("postgres", "mariadb", "mysql", "h2");
  }

  private void use(String chosen) {
    engine = chosen;
    assumeTrue(mariaDb != null || !isMariaDb(), Program.MARIADB.advice());
    if (FILLED.add(chosen)) {
      api("setup")
          .header("Content-Type", "text/plain;charset=UTF-8")
          .send("POST", SCHEMA)
          .is(204, "");
    }
  }

  private boolean isMariaDb() {
    return engine.startsWith("m");
  }

  private Call api(String path) {
    return call("/fields/api/" + engine + "/" + path);
  }

  /** A new player who is valid but for these members. */
  private Answer post(String path, String members) {
    return api(path).post("{'id':2,'lastName':'L'," + members + "}");
  }

  /** Neither the reply nor the record has a value, and the reply has no name of the schema's. */
  private void expect(Answer answer, int status, String code, String... entries) {
    assertThat(answer.isProblem(status).code()).as(answer.body()).isEqualTo(code);
    List<String> found =
        Objects.requireNonNullElse(answer.json().getJsonArray("errors"), JsonValue.EMPTY_JSON_ARRAY)
            .getValuesAs(JsonObject.class)
            .stream()
            .map(
                entry ->
                    entry.getString("pointer")
                        + " "
                        + entry.getString("code")
                        + " "
                        + entry.getString("detail"))
            .toList();
    String record = log.recordOf(answer).text();
    assertThat(found).as(record).containsExactly(entries);
    assertThat(answer.json().containsKey("errors")).isEqualTo(entries.length > 0);
    assertThat(answer.body())
        .doesNotContainIgnoringCase("player")
        .doesNotContain("contact", "last_name", "club", "town", "k1", "k2");
    assertThat(record).doesNotContain("secret");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aDuplicatePointsAtItsMember(String chosen) {
    use(chosen);
    for (String way : List.of("entity", "merge", "form")) {
      expect(
          post(way, "'e_mail':'secret@club'"),
          409,
          "duplicate",
          "#/e_mail duplicate is already taken");
      expect(
          post(way, "'e_mail':'" + LONG_EMAIL + "'"),
          409,
          "duplicate",
          "#/e_mail duplicate is already taken");
      expect(
          post(way, "'handle':'secret','motto':'secret'"),
          409,
          "duplicate",
          "#/handle duplicate is already taken");
    }
    expect(
        api("form").post("{'id':1,'lastName':'L','teamId':1}"),
        409,
        "duplicate",
        "#/id duplicate is already taken");
    expect(
        api("entity").post("{'id':1,'lastName':'L','team':{'id':1}}"),
        409,
        "duplicate",
        "#/id duplicate is already taken");
    expect(post("form?made-up=email", "'e_mail':'new@club'"), 409, "duplicate");
    expect(post("form?made-up=email", "'handle':'secret@club'"), 409, "duplicate");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aKeyOfSeveralColumnsPointsAtEachMemberThatWasSent(String chosen) {
    use(chosen);
    String together = " duplicate is already taken in this combination";
    expect(
        post("entity", "'team':{'id':1},'shirt':'7-a, b'"),
        409,
        "duplicate",
        "#/team/id" + together,
        "#/shirt" + together);
    expect(
        post("form", "'teamId':1,'shirt':'7-a, b'"),
        409,
        "duplicate",
        "#/teamId" + together,
        "#/shirt" + together);
    expect(
        post("form?made-up=own-team", "'shirt':'7-a, b'"),
        409,
        "duplicate",
        "#/shirt duplicate is already taken");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void inAListTheOneMemberThatFitsIsFound(String chosen) {
    use(chosen);
    String two = "[{'id':4,'lastName':'L','e_mail':'%s'},{'id':5,'lastName':'L','e_mail':'%s'}]";
    expect(
        api("forms").post(two.formatted("new", "secret@club")),
        409,
        "duplicate",
        "#/1/e_mail duplicate is already taken");
    expect(api("forms").post(two.formatted("secret2", "secret2")), 409, "duplicate");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aMissingValuePointsAtItsMember(String chosen) {
    use(chosen);
    for (String way : List.of("entity", "form")) {
      expect(
          api(way).post("{'id':2,'team':{'id':1}}"),
          400,
          "missing-value",
          "#/lastName missing-value is required");
      // On H2, Hibernate is set to refuse this one itself.
      expect(
          post(way, "'firstName':null"),
          400,
          "missing-value",
          "#/firstName missing-value is required");
    }
    expect(post("form?made-up=lastName", "'motto':null"), 400, "missing-value");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aTextThatIsTooLongPointsAtItsMember(String chosen) {
    use(chosen);
    for (String way : List.of("entity", "form")) {
      expect(
          post(way, "'motto':'far too secret','e_mail':'long but allowed'"),
          400,
          "invalid-data",
          "#/motto too-long must be at most 10 characters long");
      expect(
          post(way, "'address':{'city':'far too secret'}"),
          400,
          "invalid-data",
          "#/address/city too-long must be at most 8 characters long");
      String[] unmapped =
          switch (engine) {
            case "postgres" -> new String[0];
            case "h2" -> new String[] {"#/handle too-long must be at most 12 characters long"};
            default -> new String[] {"#/handle too-long is too long"};
          };
      expect(post(way, "'handle':'far too secret'"), 400, "invalid-data", unmapped);
    }
    String text = "secret".repeat(50);
    expect(
        post("entity", "'title':'" + text + "','story':'" + text + "'"),
        400,
        "invalid-data",
        "#/title too-long "
            + (isMariaDb() ? "is too long" : "must be at most 255 characters long"));
    expect(
        post("form?made-up=motto", "'motto':'short','e_mail':'long but allowed'"),
        400,
        "invalid-data");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anIdThatAForeignKeyRefusesPointsAtItsMember(String chosen) {
    use(chosen);
    String refused = " broken-reference must refer to a record that exists";
    expect(post("form", "'teamId':404"), 400, "broken-reference", "#/teamId" + refused);
    if (has(HIBERNATE)) { // EclipseLink takes the team for a new one
      expect(post("entity", "'team':{'id':404}"), 400, "broken-reference", "#/team/id" + refused);
      expect(post("merge", "'team':{'id':404}"), 400, "broken-reference", "#/team/id" + refused);
    }
    expect(post("form?made-up=team", "'shirt':'404'"), 400, "broken-reference");
    if (!isMariaDb() || !has(HIBERNATE)) { // MariaDB does not say which id it has refused
      expect(post("form?made-up=team", "'teamId':1"), 400, "broken-reference");
    }
    expect(post("disband", "'teamId':1"), 400, "broken-reference");
  }

  @Test
  void aViolationOfACopiedValuePointsAtItsMember() {
    use("postgres");
    expect(
        post("form", "'address':{'zip':'secret'},'motto':'secret'"),
        400,
        "validation-failed",
        "#/address/zip size size must be between 0 and 5");
    post("form?made-up=zip", "'address':{'zip':'1'},'motto':'secret'").isUnexpected();
  }

  @ParameterizedTest
  @CsvSource({"patch, postCode", "map, zip", "json, zip"})
  void aPatchThatMakesTheEntityInvalidAtCommitIsA400(String way, String zip) {
    use("postgres");
    expect(
        api(way).post("{'" + zip + "':'secret'}"),
        400,
        "validation-failed",
        "#/" + zip + " size size must be between 0 and 5");
    expect(
        api(way).post("{'goals':-1}"),
        400,
        "validation-failed",
        "#/goals min must be greater than or equal to 0");
    api(way + "?made-up=zip").post("{'" + zip + "':'1'}").isUnexpected();
    api(way + "?made-up=goals").post("{'goals':2,'other':-1}").isUnexpected();
  }

  @Test
  void theBodyNullIsMissingWhereItReachesTheProvider() {
    use("postgres");
    for (String way : List.of("entity", "merge")) {
      expect(api(way).post("null"), 400, "missing-body", "# missing-body is required");
    }
    api("nothing").post("{}").isUnexpected();
    api("no-entity").post("null").isUnexpected();
  }

  @ParameterizedTest
  @CsvSource({"de, ist bereits vergeben", "fr, est déjà utilisé", "es, ya está en uso"})
  void anEntryIsInTheClientsLanguage(String language, String detail) {
    use("postgres");
    Answer answer = api("form").header("Accept-Language", language).post("{'id':1,'lastName':'L'}");
    expect(answer, 409, "duplicate", "#/id duplicate " + detail);
  }
}
