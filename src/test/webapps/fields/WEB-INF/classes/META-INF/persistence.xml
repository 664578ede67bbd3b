<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="postgres">
    <jta-data-source>java:app/fields-postgres</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="mariadb">
    <jta-data-source>java:app/fields-mariadb</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="hibernate.jdbc.batch_size" value="10"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="mysql">
    <jta-data-source>java:app/fields-mysql</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="hibernate.dialect" value="org.hibernate.dialect.MariaDBDialect"/>
      <property name="eclipselink.jdbc.batch-writing" value="JDBC"/>
    </properties>
  </persistence-unit>
  <persistence-unit name="h2">
    <jta-data-source>java:app/fields-h2</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="hibernate.check_nullability" value="true"/>
    </properties>
  </persistence-unit>
</persistence>
