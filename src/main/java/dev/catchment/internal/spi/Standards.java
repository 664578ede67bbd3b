package dev.catchment.internal.spi;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.RethrowException;

/** What the JDK, Jakarta EE, MicroProfile and SQL specify, and so holds for every vendor. */
final class Standards {
  private Standards() {}

  static void describe(Catalog catalog) {
    catalog.add(
        Meaning.WRAPPER,
        "jakarta.ejb.EJBException",
        "jakarta.ejb.EJBTransactionRolledbackException",
        "jakarta.ejb.TransactionRolledbackLocalException",
        "jakarta.transaction.RollbackException",
        "jakarta.transaction.TransactionalException",
        "jakarta.servlet.ServletException",
        "jakarta.enterprise.event.ObserverException",
        "jakarta.enterprise.inject.CreationException",
        "org.eclipse.microprofile.faulttolerance.exceptions.FaultToleranceException",
        "java.util.concurrent.CompletionException",
        "java.util.concurrent.ExecutionException",
        "java.lang.reflect.InvocationTargetException",
        "java.lang.reflect.UndeclaredThrowableException",
        RethrowException.class.getName());
    catalog.add(
        Meaning.READER_FAILURE,
        "jakarta.xml.bind.UnmarshalException",
        "javax.xml.stream.XMLStreamException",
        "org.xml.sax.SAXParseException",
        "jakarta.ws.rs.core.NoContentException");
    catalog.add(
        Meaning.BAD_BYTES,
        "java.io.CharConversionException",
        "java.io.EOFException",
        "java.util.zip.ZipException",
        "java.lang.NumberFormatException");
    catalog.add(Meaning.SYNTAX_ERROR, "org.xml.sax.SAXParseException");
    catalog.add(
        Meaning.QUOTES_INPUT,
        "jakarta.xml.bind.UnmarshalException",
        "org.xml.sax.SAXParseException",
        "java.lang.NumberFormatException",
        "java.time.format.DateTimeParseException",
        "java.text.ParseException",
        "java.net.URISyntaxException",
        "java.sql.BatchUpdateException",
        "javax.transaction.xa.XAException");
    catalog.add(
        Meaning.UPSTREAM_TIMEOUT,
        "java.net.SocketTimeoutException",
        "java.net.http.HttpTimeoutException",
        "java.util.concurrent.TimeoutException");
    catalog.add(Code.BUILDING, "java.text.DecimalFormat.applyPattern");
    catalog.add(
        Code.CONVERTER,
        "java.lang.Enum.valueOf",
        "java.util.UUID.fromString",
        "java.time.Zone",
        "java.time.temporal.ValueRange");
    catalog.add(Code.CUSTOM_READING, "jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter");

    catalog.add(
        Kind.UNAVAILABLE,
        "java.sql.SQLTransientConnectionException",
        "java.sql.SQLRecoverableException");
    catalog.add(Kind.CONTENTION, "java.sql.SQLTransactionRollbackException");
    catalog.add(Kind.TIMEOUT, "java.sql.SQLTimeoutException");
    // With the subclasses that most engines share.
    catalog.addStates(
        """
        UNIQUE         23505
        NOT_NULL       23502
        FOREIGN_KEY    23001 23503
        CHECK          23 27 44 45 40002
        INVALID_VALUE  22 01004
        UNAVAILABLE    08 40003
        CONTENTION     40
        TIMEOUT        57014 HY008 HYT00 HYT01
        UNEXPECTED     08004 2200H
        """);
  }
}
