<!-- WildFly's pool. -->
<datasources xmlns="http://www.jboss.org/ironjacamar/schema">
  <datasource jndi-name="java:/shop" pool-name="shop">
    <connection-url>jdbc:postgresql://127.0.0.1:@PORT@/postgres?user=postgres</connection-url>
    <driver>database.war_org.postgresql.Driver_42_7</driver>
    <pool><max-pool-size>4</max-pool-size></pool>
    <validation>
      <validate-on-match>true</validate-on-match>
      <valid-connection-checker class-name="org.jboss.jca.adapters.jdbc.extensions.novendor.JDBC4ValidConnectionChecker"/>
      <exception-sorter class-name="org.jboss.jca.adapters.jdbc.extensions.postgres.PostgreSQLExceptionSorter"/>
    </validation>
    <timeout><blocking-timeout-millis>500</blocking-timeout-millis></timeout>
  </datasource>
</datasources>
