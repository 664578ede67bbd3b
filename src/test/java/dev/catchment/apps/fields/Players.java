package dev.catchment.apps.fields;

import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonObject;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import javax.naming.InitialContext;
import javax.sql.DataSource;

/**
 * Stores a player in each usual way. With {@code made-up}, it puts a bad value of its own in place
 * of the client's.
 */
@Path("{engine}")
@RequestScoped
public class Players {
  public static class Form {
    public long id;

    @JsonbProperty("e_mail")
    public String email;

    public String lastName;
    public String firstName = "Ada";
    public String motto;
    public String handle;
    public String shirt;
    public Long teamId;
    public Place address;
  }

  public static class Place {
    public String zip;
    public String city;
  }

  public static class Patch {
    public String postCode;
    public Integer goals;
  }

  @PersistenceContext(unitName = "postgres")
  EntityManager postgres;

  @PersistenceContext(unitName = "mariadb")
  EntityManager mariadb;

  @PersistenceContext(unitName = "mysql")
  EntityManager mysql;

  @PersistenceContext(unitName = "h2")
  EntityManager h2;

  @Context UriInfo uri;

  private String engine() {
    return uri.getPathParameters().getFirst("engine");
  }

  private EntityManager store() {
    return Map.of("postgres", postgres, "mariadb", mariadb, "mysql", mysql, "h2", h2).get(engine());
  }

  @SuppressWarnings("BanJNDI") // only the test chooses the name
  @POST
  @Path("setup")
  public void setup(String script) throws Exception {
    try (Connection connection =
            InitialContext.<DataSource>doLookup("java:app/fields-" + engine()).getConnection();
        Statement statement = connection.createStatement()) {
      for (String sql : script.split(";", -1)) {
        statement.execute(sql);
      }
    }
  }

  @POST
  @Path("entity")
  @Transactional
  public void entity(Player player) {
    store().persist(player);
  }

  @POST
  @Path("merge")
  @Transactional
  public void merge(Player player) {
    store().merge(player);
  }

  @POST
  @Path("form")
  @Transactional
  public void form(Form form) {
    store().persist(copy(form));
  }

  @POST
  @Path("forms")
  @Transactional
  public void forms(List<Form> forms) {
    forms.forEach(form -> store().persist(copy(form)));
    store().flush();
  }

  @POST
  @Path("nothing")
  @Transactional
  public void nothing(Form form) {
    store().persist(null);
  }

  @POST
  @Path("no-entity")
  @Transactional
  public void noEntity(Form form) {
    store().persist(new Place());
  }

  @POST
  @Path("disband")
  @Transactional
  public void disband(Form form) {
    store().remove(store().find(Team.class, form.teamId));
  }

  @POST
  @Path("patch")
  @Transactional
  public void patch(Patch patch) {
    change(patch.postCode, patch.goals);
  }

  @POST
  @Path("map")
  @Transactional
  public void map(Map<String, Object> patch) {
    change((String) patch.get("zip"), (Number) patch.get("goals"));
  }

  @POST
  @Path("json")
  @Transactional
  public void json(JsonObject patch) {
    change(patch.getString("zip", null), patch.containsKey("goals") ? patch.getInt("goals") : null);
  }

  private void change(String zip, Number goals) {
    Player player = store().find(Player.class, 1L);
    player.address = new Address();
    player.address.zip = zip;
    player.goals = goals == null ? player.goals : goals.intValue();
    makeUp(player);
  }

  private Player copy(Form form) {
    Player player = new Player();
    player.id = form.id;
    player.email = form.email;
    player.lastName = form.lastName;
    player.firstName = form.firstName;
    player.motto = form.motto;
    player.handle = form.handle;
    player.shirt = form.shirt;
    player.team = form.teamId == null ? null : store().getReference(Team.class, form.teamId);
    player.address = new Address();
    if (form.address != null) {
      player.address.zip = form.address.zip;
      player.address.city = form.address.city;
    }
    makeUp(player);
    return player;
  }

  private void makeUp(Player player) {
    switch (String.valueOf(uri.getQueryParameters().getFirst("made-up"))) {
      case "email" -> player.email = "secret@club";
      case "lastName" -> player.lastName = null;
      case "motto" -> player.motto = "far too secret";
      case "team" -> player.team = store().getReference(Team.class, 404L);
      case "own-team" -> player.team = store().getReference(Team.class, 1L);
      case "zip" -> player.address.zip = "secret";
      case "goals" -> player.goals = -1;
      default -> {}
    }
  }
}
