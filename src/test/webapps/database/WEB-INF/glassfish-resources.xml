<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE resources PUBLIC "-//GlassFish.org//DTD GlassFish Application Server 3.1 Resource Definitions//EN" "glassfish-resources_1_5.dtd">
<!-- The pool of GlassFish and Payara. -->
<resources>
  <jdbc-connection-pool name="java:app/shop" res-type="javax.sql.DataSource" datasource-classname="org.postgresql.ds.PGSimpleDataSource"
                        steady-pool-size="1" max-pool-size="4" max-wait-time-in-millis="500"
                        is-connection-validation-required="true" connection-validation-method="table" validation-table-name="pg_am">
    <property name="user" value="postgres"/>
    <property name="password" value="unchecked"/>
    <property name="url" value="jdbc:postgresql://127.0.0.1:@PORT@/postgres?user=postgres"/>
  </jdbc-connection-pool>
  <jdbc-resource jndi-name="java:app/jdbc/shop" pool-name="java:app/shop"/>
</resources>
