package dev.catchment.apps.twin;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import java.io.IOException;

/** Notes what happens to an asynchronous request. */
public class Events implements AsyncListener {
  public static final String COMPLETED = "completed";
  static final String RESTARTED = "started again";

  private final Journal journal;

  public Events() {
    this(new Journal());
  }

  Events(Journal journal) {
    this.journal = journal;
  }

  @Override
  public void onComplete(AsyncEvent event) {
    journal.note(COMPLETED);
  }

  @Override
  public void onTimeout(AsyncEvent event) throws IOException {
    journal.note("timed out");
  }

  @Override
  public void onError(AsyncEvent event) {
    journal.note("failed");
  }

  @Override
  public void onStartAsync(AsyncEvent event) {
    event.getAsyncContext().addListener(this);
    journal.note(RESTARTED);
  }
}
