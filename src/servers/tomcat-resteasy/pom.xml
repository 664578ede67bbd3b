<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.catchment</groupId><artifactId>servers</artifactId><version>0</version></parent>
  <artifactId>tomcat-resteasy</artifactId>

  <properties><resteasy.version>6.2.16.Final</resteasy.version></properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.tomcat</groupId><artifactId>tomcat</artifactId><version>${tomcat.version}</version><type>zip</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Each WAR bundles these. -->
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-servlet-initializer</artifactId><version>${resteasy.version}</version></dependency>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-client</artifactId><version>${resteasy.version}</version></dependency>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-jackson2-provider</artifactId><version>${resteasy.version}</version></dependency>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-multipart-provider</artifactId><version>${resteasy.version}</version></dependency>
    <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-validator-provider</artifactId><version>${resteasy.version}</version>
      <exclusions><exclusion><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-cdi</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId><version>8.0.2.Final</version></dependency>
  </dependencies>
</project>
