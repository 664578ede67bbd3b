package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.DISCOVERY;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.ROLES_ALLOWED;
import static dev.catchment.servers.Capability.WAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.servers.Ports;
import dev.catchment.support.Answer;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad requests are explained, and the right party is blamed. */
class InputIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  private static Answer parameters(String path, String header, String cookie, String form) {
    return core("orders/parameters/" + path)
        .header("X-H", header)
        .header("Cookie", "c=" + cookie)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .send("POST", "f=" + form);
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders", "orders/by-hand", "orders/by-service"})
  @Needs(JSON_B)
  void violationsPointIntoTheBodyWithTheClientsNames(String path) {
    assume(path.endsWith("service") ? CDI : null);
    Answer answer =
        core(path)
            .post(
                """
        {'a/b~c d':'secret','items':[{'item_name':'a','quantity':1},{'item_name':' ','quantity':0}],
         'by_key':{'x/y':{'item_name':'a','quantity':0}},'tags':['a',''],'home_address':{'post_code':null},
         'unordered':[{'item_name':'','quantity':1}]}""");
    assertThat(answer.isProblem(400).errors())
        .containsExactly(
            "#/a~1b~0c%20d size must be between 0 and 2",
            "#/by_key/x~1y/quantity must be greater than or equal to 1",
            "#/home_address/post_code must not be null",
            "#/items/1/item_name must not be blank",
            "#/items/1/quantity must be greater than or equal to 1",
            "#/tags/1 must not be blank",
            "#/unordered must not be blank");
  }

  @Test
  @Needs(JSON_B)
  void theBodyItselfCanBeViolated() {
    assertThat(core("orders").post("null").isProblem(400).errors())
        .containsExactly("# must not be null");
    assertThat(core("orders/list").post("[{'item_name':'','quantity':1}]").errors())
        .containsExactly("#/0/item_name must not be blank");
  }

  @Test
  void violatedParametersHaveTheirWireNameAndLocation() {
    assertThat(parameters("10;m=10?q=10", "10", "10", "10").isProblem(400).errors())
        .extracting(error -> error.replace(" must be less than or equal to 9", ""))
        .containsExactly("header:X-H", "cookie:c", "form:f", "path:id", "matrix:m", "query:q");
    assertThat(core("orders/paged?page-size=10").header("X-Limit", "10").get().errors())
        .containsExactly(
            "header:X-Limit must be less than or equal to 9",
            "query:page-size must be less than or equal to 9");
    core("orders/search?size=0")
        .get()
        .isProblem(
            400,
            "'code':'validation-failed','errors':[{'detail':'must be greater than or equal to 1','code':'min','parameter':'size','in':'query'}]");
  }

  @Test
  void onlyTheFirstHundredViolationsAreListed() {
    Answer answer = core("orders").post("{'tags':[" + "'',".repeat(999) + "'']}").isProblem(400);
    assertThat(answer.errors())
        .isEqualTo(
            IntStream.range(0, 100).mapToObj(i -> "#/tags/" + i + " must not be blank").toList());
    assertThat(answer.json().getInt("errorsTotal")).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "de-CH,   de, Ungültige Anfrage,   keep it under 2, muss größer oder gleich 1 sein",
    "fr,      fr, Requête incorrecte,  moins de 2,      doit être supérieur",
    "'ja, *', en, Bad Request,         keep it under 2, must be greater than or equal to 1"
  })
  void messagesFollowAcceptLanguage(
      String accept, String language, String title, String own, String standard) {
    Answer answer =
        core("orders")
            .header("Accept-Language", accept)
            .post("{'note':'abc','price':0}")
            .isProblem(400);
    assertThat(answer.header("Content-Language") + " " + answer.json().getString("title"))
        .isEqualTo(language + " " + title);
    // BVal has no French, and Liberty has translations of its own.
    String words =
        has(CXF) && language.equals("fr")
            ? "must be greater"
            : standard.substring(0, has(WAS) ? 9 : standard.length());
    assertThat(answer.errors())
        .satisfiesExactly(
            note -> assertThat(note).isEqualTo("#/note " + own),
            price -> assertThat(price).startsWith("#/price " + words));
  }

  @Test
  void aClientsTextInAMessageIsNeverEvaluated() {
    assertThat(core("orders/validator?v=$%7B6*7%7D").get().errors())
        .containsExactly("query:v ${6*7} is unknown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"result", "validator", "inner", "plain", "json-p"})
  void whatIsNotAboutTheRequestIsA500(String path) {
    assume(Map.of("inner", CDI, "json-p", JSON_B).get(path));
    assertThat(log.about(core("orders/" + path).get().isUnexpected()).level()).isEqualTo("ERROR");
  }

  @Test
  @Needs(JSON_B)
  void aClassThatCannotBeBuiltIsA500() {
    core("orders/unbuildable").post("{'name':'a'}").isUnexpected();
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders", "orders/json-p"})
  @Needs(JSON_B)
  void malformedJsonIsA400WithItsPosition(String path) {
    JsonObject error =
        core(path)
            .post("{\n'count': secret}")
            .isProblem(400)
            .json()
            .getJsonArray("errors")
            .getJsonObject(0);
    assertThat(
            error.getInt("line") + ":" + error.getInt("column") + " " + error.getString("detail"))
        .isEqualTo((has(CXF) ? "2:11" : "2:10") + " is not well-formed");
    assertThat(core(path).post("{'count': 1").isProblem(400).json().getString("detail"))
        .isEqualTo("The request body cannot be read.");
    core(path)
        .post("")
        .isProblem(
            400,
            "'detail':'The request body is empty.','code':'missing-body',"
                + "'errors':[{'detail':'is required','code':'missing-body','pointer':'#'}]");
    core(path).post("[1]").isProblem(400);
    core(path).post("{'unknown':[1,").isProblem(400);
    core(path).post("{'unknown':{").isProblem(400);
    core(path).post("{'a':" + "[".repeat(100_000)).isProblem(400);
    assertThat(log.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'count':'secret'}                       | #/count              | a whole number
      {'count':99999999999999999999}           | #/count              | at most 2147483647
      {'count':{}}                             | #/count              | a whole number
      {'due':'2026-13-45'}                     | #/due                | a date in the format yyyy-MM-dd
      {'colour':'secret'}                      | #/colour             | one of: RED
      {'home_address':{'floor':'secret'}}      | #/home_address/floor | a whole number
      {'by_key':{'k':{'quantity':'secret'}}}   | #/by_key/k/quantity  | a whole number
      {'items':[{},{'quantity':2147483648}]}   | #/items/1/quantity   | at most 2147483647
      {'count':1e12}                           | #/count              | at most 2147483647
      """)
  @Needs(JSON_B)
  void aWrongValueIsA400WithItsPointer(String json, String pointer, String words) {
    if (has(CXF) && json.contains("quantity")) {
      pointer = pointer.replaceAll("(#/\\w+).*", "$1"); // Johnzon names no component of a record
    }
    assertThat(core("orders").post(json).isProblem(400).errors())
        .containsExactly(pointer + (has(CXF) ? " is not a valid value" : " must be " + words));
  }

  @Test
  @Needs(JSON_B)
  void aLargeNumberThatFitsIsRead() {
    core("orders")
        .post("{'count':-2147483648,'price':1e30,'unknown':99999999999999999999}")
        .is(200, "placed");
  }

  @Test
  void anAbortFromASetterKeepsItsStatus() {
    core("orders").post("{'voucher':'x'}").isProblem(422, "'detail':'Unknown voucher'");
  }

  @Test
  void malformedXmlIsA400WithItsPosition() {
    Answer answer =
        core("orders/xml")
            .header("Content-Type", "application/xml")
            .send("POST", "<note>\n<secret></note>")
            .isProblem(400);
    assertThat(answer.json().getJsonArray("errors").getJsonObject(0).getInt("line")).isEqualTo(2);
    core("orders/xml")
        .header("Content-Type", "application/xml")
        .send("POST", "")
        .isProblem(
            400,
            "'detail':'The request body is empty.','code':'missing-body',"
                + "'errors':[{'detail':'is required','code':'missing-body','pointer':'#'}]");
  }

  @Test
  void anUnknownCharsetIsA400WhereItIsUsedToDecode() {
    core("json-only")
        .header("Content-Type", "application/json;charset=nope")
        .send("POST", "{}")
        .isProblem(
            400, "'detail':'The charset of the request body is unknown.','code':'unknown-charset'");
  }

  @Test
  void anUploadThatBreaksOffIsNoError() throws IOException {
    try (Socket socket =
        core("orders")
            .header("Content-Type", "application/json")
            .header("Content-Length", "100")
            .open("POST")) {
      socket.getOutputStream().write("{\"count\":".getBytes(UTF_8));
      socket.shutdownOutput();
      log.with("400 POST /core/api/orders");
    }
    assertThat(log.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1?q=secret, 1, 1, 1, query:q must be a whole number",
    "1?colour=secret, 1, 1, 1, query:colour must be one of: RED",
    "1?uuid=secret, 1, 1, 1, query:uuid must be a UUID",
    "1;m=x, 1, 1, 1, matrix:m must be a whole number",
    "1, secret, 1, 1, header:X-H must be a whole number",
    "1, 1, secret, 1, cookie:c must be a whole number",
    "1, 1, 1, secret, form:f must be a whole number"
  })
  void aParameterThatCannotBeConvertedIsNamed(
      String path, String header, String cookie, String form, String error) {
    assertThat(parameters(path, header, cookie, form).isProblem(400).errors())
        .containsExactly(error);
  }

  @Test
  void aBadPathParameterStays404() {
    assertThat(parameters("x", "1", "1", "1").isProblem(404).errors())
        .containsExactly("path:id must be a whole number");
  }

  private static Answer login(String path, String user) {
    return core("secured/" + path)
        .header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString((user + ":" + user).getBytes(UTF_8)))
        .get();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ejb", "resource"})
  @Needs(ENTERPRISE)
  void accessDeniedIs401ForStrangersAnd403ForUsers(String path) {
    assume(path.equals("resource") ? ROLES_ALLOWED : null);
    Answer stranger = core("secured/" + path).get();
    assertThat(stranger.status()).isEqualTo(401);
    assertThat(stranger.header("WWW-Authenticate")).isNotBlank();
    // For a resource, Payara sends this 401 itself, with its own page.
    core("secured/ejb").get().isProblem(401, "'code':'unauthenticated'");
    login(path, "guest").isProblem(403, "'code':'access-denied'");
    login(path, "admin").is(200, "open");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rest", "microprofile"})
  void anUpstreamsFailureIsOur502(String client) throws IOException {
    assume(client.equals("microprofile") ? MICROPROFILE : null);
    for (String query :
        List.of(
            "upstream/other/401",
            "upstream/other/404",
            "upstream/other/500",
            "status/404",
            "ok&port=" + Ports.reserve())) {
      Answer answer =
          core("upstream/" + client + "/call?path=" + query)
              .get()
              .isProblem(
                  502,
                  "'detail':'A service that this one depends on has failed.','code':'upstream-failed'");
      assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
      assertThat(log.about(answer).level()).isEqualTo("ERROR");
    }
    assertThat(
            core("upstream/" + client + "/call?path=upstream/other-slow")
                .get()
                .isProblem(504)
                .code())
        .isEqualTo("upstream-timeout");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/xml", "microprofile"})
  void theServersClientReadsAProblem(String client) {
    assume(client.equals("microprofile") ? MICROPROFILE : null);
    String read = "upstream/read?register=" + !has(DISCOVERY);
    core(read + "&path=throw/problem&client=" + client).get().is(200, "409 Conflict: Sold out A-1");
    core(read + "&path=upstream/other-bare&client=" + client)
        .get()
        .is(200, "429 Too Many Requests B");
  }

  @Test
  @Needs(MICROPROFILE)
  void theManualsRecipePassesOnAProblemWithoutItsInstanceAndIds() {
    assertThat(core("upstream/pass-on").get().isProblem(409, "'code':'sold-out'").body())
        .doesNotContain("theirs");
  }

  @Test
  void theRecordOfA502NamesTheOtherServicesCodeAndId() {
    assertThat(
            log.about(core("upstream/rest/call?path=upstream/other-with-ids").get().isProblem(502))
                .text())
        .contains(
            "another service answered 409"
                + (has(CXF) ? ")" : ", code \"sold-out\", errorId \"theirs\")"));
  }
}
