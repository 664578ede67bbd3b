package dev.catchment.it;

import dev.catchment.support.MariaDb;
import org.jboss.shrinkwrap.api.asset.StringAsset;

/** The data sources of a WAR, as elements of its web.xml. */
final class DataSources {
  private DataSources() {}

  static StringAsset webXml(String sources) {
    return new StringAsset(
        "<web-app xmlns=\"https://jakarta.ee/xml/ns/jakartaee\" version=\"6.0\">"
            + sources
            + "</web-app>");
  }

  /** Without MariaDB its cases are left out, but the WAR still needs a source of that name. */
  static String onMariaDb(String name, MariaDb server, String driver) {
    String type =
        driver.equals("mysql")
            ? "com.mysql.cj.jdbc.MysqlDataSource"
            : "org.mariadb.jdbc.MariaDbDataSource";
    return server == null ? onH2(name) : source(name, type, server.url(driver));
  }

  static String onH2(String name) {
    return source(
        name, "org.h2.jdbcx.JdbcDataSource", "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1");
  }

  /** WildFly reads the element for the URL, and Payara the property. */
  static String source(String name, String type, String url) {
    return """
        <data-source>
          <name>java:app/%s</name><class-name>%s</class-name><url>%3$s</url>
          <user>root</user><password>unchecked</password>
          <property><name>url</name><value>%3$s</value></property>
        </data-source>"""
        .formatted(name, type, url.replace("&", "&amp;"));
  }
}
