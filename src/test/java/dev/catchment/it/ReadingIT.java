package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.ENTITY_PARTS;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.STRICT_XML;
import static dev.catchment.servers.Capability.WAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Who is blamed for a failure while input is read: each place, by each exception, by each library.
 */
class ReadingIT extends WithBothReaders {
  static List<Place> places() {
    return Place.all();
  }

  @ParameterizedTest
  @MethodSource("places")
  void aValueThatIsAcceptedGetsThrough(Place place) {
    assertThat(place.send("fine").status()).isIn(200, 204);
  }

  @ParameterizedTest
  @MethodSource("places")
  void aRefusedValueIsTheClientsMistake(Place place) {
    for (String kind :
        List.of("argument", "number", "date", "old-date", "uri", "violation", "required")) {
      Answer answer = place.send(kind + ":secret");
      assertThat(answer.status()).as(kind).isEqualTo(place.name().equals("path") ? 404 : 400);
      answer.isProblem(answer.status());
      if (place.error() != null) {
        assertThat(answer.errors()).as(kind).singleElement().asString().startsWith(place.error());
      }
      assertThat(log.recordOf(answer).level()).as(kind).isEqualTo("DEBUG");
    }
  }

  @ParameterizedTest
  @MethodSource("places")
  void whatHasAStatusByAnotherRuleKeepsIt(Place place) {
    Map<String, Integer> statuses =
        new LinkedHashMap<>(Map.of("web", 409, "abort", 422, "checked", 410, "overload", 503));
    Map.of("outage", 503, "configured", 402, "mapped", 418, "filtered", 423)
        .forEach(
            (kind, status) -> statuses.putAll(Map.of(kind, status, kind + "-argument", status)));
    statuses.forEach(
        (kind, status) -> {
          Answer answer = place.send(kind);
          assertThat(answer.status()).as(kind).isEqualTo(status);
          answer.isProblem(status);
          assertThat(log.recordOf(answer).level())
              .as(kind)
              .isEqualTo(status == 503 ? "ERROR" : "DEBUG");
        });
  }

  @ParameterizedTest
  @MethodSource("places")
  void anythingElseIsALogged500(Place place) {
    Map.of(
            "state", "IllegalStateException: The code list is not loaded",
            "null", "NullPointerException",
            "io", "FileNotFoundException: codes.txt",
            "error", "AssertionError: Unreachable",
            "recursion", "StackOverflowError")
        .forEach(
            (kind, logged) -> {
              Answer answer = place.send(kind);
              assertThat(answer.status()).as(kind).isEqualTo(500);
              ServerLog.Entry record = log.recordOf(answer.isUnexpected());
              assertThat(record.level()).isEqualTo("ERROR");
              assertThat(record.text()).contains(logged);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abstract",
        "inaccessible",
        "throwing",
        "uninitialized",
        "date-format",
        "number-format",
        "deserializer"
      })
  void aClassThatNoInputCouldFillIsALogged500(String path) {
    for (String war : List.of("blame", "blame-jackson", "blame")) {
      Answer answer = call("/" + war + "/api/bodies/" + path).post("{'text':'1'}");
      assertThat(answer.status()).as(war).isEqualTo(500);
      assertThat(log.recordOf(answer.isUnexpected()).level()).isEqualTo("ERROR");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delegating",
        "count",
        "price",
        "date",
        "uuid",
        "uri",
        "unit",
        "list",
        "counts",
        "constructor"
      })
  void theReadersOwnComplaintIsTheClientsMistake(String member) {
    for (String war : List.of("blame", "blame-jackson")) {
      Answer answer = call("/" + war + "/api/bodies").post("{'" + member + "':'a secret'}");
      assertThat(answer.status()).as(war).isEqualTo(400);
      assertThat(log.recordOf(answer.isProblem(400)).level()).isEqualTo("DEBUG");
    }
  }

  @Test
  @Needs(JSON_B)
  void eachWarReadsWithItsOwnLibrary() {
    assertThat(call("/blame/api/bodies").post("{'unknown':1}").status()).isEqualTo(204);
    call("/blame-jackson/api/bodies").post("{'unknown':1}").isProblem(400);
  }

  @Test
  void theRecordSaysWhere() {
    Answer body = call("/blame-jackson/api/bodies").post("{'list':[{'counts':{'secret':'x'}}]}");
    assertThat(log.recordOf(body).text()).contains("malformed body, at #/list/0/counts/*");
    Answer query = Place.form(call("/blame/api/parameters/all/1?ints=1&ints=x"), "");
    assertThat(log.recordOf(query.isProblem(400)).text()).contains("in the query parameter ints");
  }

  @Test
  void oneOfSeveralListsIsStillTheClientsMistake() {
    Place.form(call("/blame/api/parameters/all/1?list=argument&ints=1"), "").isProblem(400);
  }

  @Test
  void aDefaultValueThatIsRefusedIsABug() {
    Answer answer = call("/blame/api/parameters/default").get().isUnexpected();
    assertThat(log.recordOf(answer).level()).isEqualTo("ERROR");
    call("/blame/api/parameters/default?code=argument").get().isProblem(400);
  }

  @Test
  void xmlDropsABadNumberOrEnumWithoutAWord() {
    Answer answer =
        call("/blame/api/bodies/xml")
            .header("Content-Type", "application/xml")
            .send("POST", "<note><count>x</count><unit>x</unit></note>");
    if (has(STRICT_XML)) {
      answer.isProblem(400);
    } else {
      answer.is(200, "0 null");
    }
  }

  @Test
  @Needs(JSON_B)
  void anOverflowIsFoundInACompressedBodyButNotBehindATypeVariableOrInAPart() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write("{\"count\":4294967297}".getBytes(UTF_8));
    }
    // Liberty unpacks it by itself, and leaves the header for the application to stumble over.
    assertThat(postGzip(packed.toByteArray()))
        .startsWith("HTTP/1.1 400")
        .contains(has(WAS) ? "cannot be read" : "#/count");
    if (has(CXF)) { // Johnzon refuses every overflow itself
      call("/blame/api/bodies/box").post("{'content':4294967297}").isProblem(400);
      return;
    }
    call("/blame/api/bodies/box").post("{'content':4294967297}").is(200, "content 1");
    Place.part("/blame/api/bodies/part", "application/json", "{'count':4294967297}")
        .is(200, "part");
  }

  @Test
  void aBodyThatIsNotCompressedAsItSaysIsA400() throws IOException {
    assertThat(postGzip("{\"count\":1}".getBytes(UTF_8))).startsWith("HTTP/1.1 400");
  }

  private static String postGzip(byte[] body) throws IOException {
    try (Socket socket =
        call("/blame/api/bodies")
            .header("Content-Type", "application/json")
            .header("Content-Encoding", "gzip")
            .header("Content-Length", String.valueOf(body.length))
            .open("POST")) {
      socket.getOutputStream().write(body);
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bodies/parts", "bodies/part"})
  @Needs(ENTITY_PARTS)
  void brokenMultipartIsA400(String path) {
    call("/blame/api/" + path)
        .header("Content-Type", "multipart/form-data")
        .send("POST", "x")
        .isProblem(400);
    assertThat(log.errors()).noneMatch(ServerLog.Entry::isCatchments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parts", "part"})
  @Needs(ENTITY_PARTS)
  void aBrokenPartIsTheClientsMistake(String way) {
    String path = "/blame/api/bodies/" + way;
    // Liberty drops a part without a name, and the resource stumbles over its null.
    int unnamed = has(WAS) && way.equals("part") ? 500 : 400;
    Place.multipart(path, "--b\r\nContent-Type: application/json\r\n\r\n{}\r\n--b--\r\n")
        .isProblem(unnamed);
    Place.part(path, "application/json", "{secret")
        .isProblem(
            400, "'detail':'A part of the request body cannot be read.','code':'malformed-part'");
    assertThat(Place.part(path, "text/secret", "{}").isProblem(415).code())
        .isEqualTo("unsupported-part-type");
    assertThat(log.errors()).hasSize(unnamed == 500 ? 1 : 0);
  }

  @Test
  void aPartForAClassThatCannotBeBuiltIsA500() {
    Place.part("/blame/api/bodies/abstract-part", "application/json", "{}").isUnexpected();
  }
}
