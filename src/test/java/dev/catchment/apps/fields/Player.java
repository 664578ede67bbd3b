package dev.catchment.apps.fields;

import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;

@Entity
@Table(
    name = "player",
    uniqueConstraints =
        @UniqueConstraint(
            name = "k2",
            columnNames = {"club_fk", "shirt"}))
public class Player {
  @Id public long id;

  @JsonbProperty("e_mail")
  @Column(name = "contact", unique = true)
  public String email;

  @Column(name = "last_name")
  public String lastName;

  @Column(name = "given", nullable = false)
  public String firstName = "Ada";

  @Column(length = 10)
  public String motto;

  /** Only the database knows its length, and that it is unique. */
  public String handle;

  public String shirt;

  public String title;

  @Column(columnDefinition = "text")
  public String story;

  @Min(0)
  public int goals;

  @ManyToOne
  @JoinColumn(name = "club_fk")
  public Team team;

  @Embedded @Valid public Address address;
}
