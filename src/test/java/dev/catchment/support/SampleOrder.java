package dev.catchment.support;

import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A body for the tests in internal packages, whose own classes do not count as an application's.
 */
public class SampleOrder {
  public String note;
  public String code;
  public Integer count;
  public Long total;
  public TimeUnit unit;
  public BigDecimal price;
  public Optional<String> coupon = Optional.empty();
  public List<String> tags;
  public List<SampleOrder> parts;

  @ManyToOne public SampleOrder parent;
}
