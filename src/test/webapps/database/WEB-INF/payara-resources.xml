<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resources PUBLIC "-//Payara.fish//DTD Payara Server 4 Resource Definitions//EN" "payara-resources_1_6.dtd">
<!-- Payara's pool. -->
<resources>
  <jdbc-connection-pool name="java:app/shop" res-type="javax.sql.DataSource" datasource-classname="org.postgresql.ds.PGSimpleDataSource"
                        steady-pool-size="1" max-pool-size="4" max-wait-time-in-millis="500"
                        is-connection-validation-required="true" connection-validation-method="custom-validation"
                        validation-classname="org.glassfish.api.jdbc.validation.PostgresConnectionValidation">
    <property name="url" value="jdbc:postgresql://127.0.0.1:@PORT@/postgres?user=postgres"/>
  </jdbc-connection-pool>
  <jdbc-resource jndi-name="java:app/jdbc/shop" pool-name="java:app/shop"/>
</resources>
