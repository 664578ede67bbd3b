<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="mariadb">
    <jta-data-source>java:app/mariadb</jta-data-source>
    <class>dev.catchment.apps.database.Customer</class>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="mysql">
    <jta-data-source>java:app/mysql</jta-data-source>
    <class>dev.catchment.apps.database.Customer</class>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="hibernate.dialect" value="org.hibernate.dialect.MariaDBDialect"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="h2">
    <jta-data-source>java:app/h2</jta-data-source>
    <class>dev.catchment.apps.database.Customer</class>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="sqlite">
    <jta-data-source>java:app/sqlite</jta-data-source>
    <class>dev.catchment.apps.database.Customer</class>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <!-- WildFly has no dialect for SQLite, which understands the little of H2's that is used here. -->
      <property name="hibernate.dialect" value="org.hibernate.dialect.H2Dialect"/>
    </properties>
  </persistence-unit>
</persistence>
