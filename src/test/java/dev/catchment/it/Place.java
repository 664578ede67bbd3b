package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTITY_PARTS;

import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A place in a request whose text the application's code gets while the input is read. */
record Place(String name, String war, String error, BiFunction<String, String, Answer> sender) {
  private static final List<String> WARS = List.of("blame", "blame-jackson");

  boolean isPart() {
    return name.startsWith("part");
  }

  Answer send(String text) {
    OnServer.assume(isPart() ? ENTITY_PARTS : null);
    return sender.apply("/" + war + "/api/", text);
  }

  @Override
  public String toString() {
    return war + " " + name;
  }

  static List<Place> all() {
    List<Place> places = new ArrayList<>();
    for (String war : WARS) {
      for (String member : List.of("setter", "adapter", "deserializer")) {
        boolean placed =
            war.endsWith("jackson") || !member.equals("deserializer"); // Yasson's limit
        places.add(body(member, war, placed ? "#/" + member : null, "{'" + member + "':'%s'}"));
      }
      for (String member : List.of("constructor", "factory", "record")) {
        places.add(body(member, war, "#/" + member, "{'" + member + "':{'text':'%s'}}"));
      }
      places.add(body("list", war, "#/list", "{'list':[{'setter':'%s'}]}"));
      for (String path : List.of("parts", "part")) {
        places.add(
            new Place(
                path,
                war,
                null,
                (api, text) ->
                    part(api + "bodies/" + path, "application/json", "{'setter':'" + text + "'}")));
      }
    }
    for (String name :
        List.of("query", "value-of", "constructor", "list", "set", "bean", "bean-list")) {
      places.add(
          parameter(
              "query:" + name,
              (api, text) -> form(OnServer.call(api + "1?" + name + "=" + text), "")));
    }
    for (String name : List.of("header", "headers")) {
      places.add(
          parameter(
              "header:" + name,
              (api, text) -> form(OnServer.call(api + "1").header(name, text), "")));
    }
    places.add(
        parameter("form:form", (api, text) -> form(OnServer.call(api + "1"), "form=" + text)));
    places.add(
        parameter("form:forms", (api, text) -> form(OnServer.call(api + "1"), "forms=" + text)));
    places.add(
        parameter(
            "matrix:matrix", (api, text) -> form(OnServer.call(api + "1;matrix=" + text), "")));
    places.add(
        parameter(
            "cookie:cookie",
            (api, text) -> form(OnServer.call(api + "1").header("Cookie", "cookie=" + text), "")));
    // GlassFish answers every path with a colon itself.
    places.add(
        parameter("path", (api, text) -> form(OnServer.call(api + text.replace(':', '~')), "")));
    return places;
  }

  private static Place body(String name, String war, String pointer, String json) {
    return new Place(
        name,
        war,
        pointer,
        (api, text) -> OnServer.call(api + "bodies").post(json.formatted(text)));
  }

  private static Place parameter(String name, BiFunction<String, String, Answer> sender) {
    return new Place(
        name,
        "blame",
        name.equals("path") ? null : name,
        (api, text) -> sender.apply(api + "parameters/all/", text));
  }

  static Answer form(Call call, String form) {
    return call.header("Content-Type", "application/x-www-form-urlencoded").send("POST", form);
  }

  static Answer part(String path, String type, String content) {
    return multipart(
        path,
        "--b\r\nContent-Disposition: form-data; name=\"body\"; filename=\"f\"\r\nContent-Type: "
            + type
            + "\r\n\r\n"
            + content.replace('\'', '"')
            + "\r\n--b--\r\n");
  }

  static Answer multipart(String path, String body) {
    return OnServer.call(path)
        .header("Content-Type", "multipart/form-data; boundary=b")
        .send("POST", body);
  }
}
