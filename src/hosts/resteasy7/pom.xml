<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment.hosts</groupId><artifactId>hosts</artifactId><version>0</version></parent>
  <artifactId>resteasy7</artifactId>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-bom</artifactId><version>7.0.6.Final</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-servlet-initializer</artifactId></dependency>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-jackson2-provider</artifactId></dependency>
    <dependency>
      <groupId>org.jboss.resteasy</groupId><artifactId>resteasy-validator-provider</artifactId><version>7.0.1.Final</version>
      <!-- With it, a WAR does not start without a CDI container. -->
      <exclusions><exclusion><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-cdi</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId><version>9.2.0.Final</version></dependency>
    <dependency><groupId>org.glassfish.expressly</groupId><artifactId>expressly</artifactId><version>6.0.0</version></dependency>
  </dependencies>
</project>
