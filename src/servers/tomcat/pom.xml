<?xml version="1.0" encoding="UTF-8"?>
<!-- What a WAR for Tomcat bundles. It is a project of its own, so that none of this is on the tests' class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.catchment</groupId>
  <artifactId>bundled</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <jersey.version>3.1.11</jersey.version>
    <resteasy.version>6.2.16.Final</resteasy.version>
    <cxf.version>4.1.9</cxf.version>
  </properties>

  <profiles>
    <profile>
      <id>tomcat-jersey</id>
      <dependencies>
        <dependency><groupId>org.glassfish.jersey.containers</groupId><artifactId>jersey-container-servlet</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.inject</groupId><artifactId>jersey-hk2</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.media</groupId><artifactId>jersey-media-json-jackson</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.media</groupId><artifactId>jersey-media-jaxb</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.media</groupId><artifactId>jersey-media-multipart</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.media</groupId><artifactId>jersey-media-sse</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jersey.ext</groupId><artifactId>jersey-bean-validation</artifactId><version>${jersey.version}</version></dependency>
        <dependency><groupId>org.glassfish.jaxb</groupId><artifactId>jaxb-runtime</artifactId><version>4.0.5</version></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>tomcat-resteasy</id>
      <dependencies>
        <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-servlet-initializer</artifactId><version>${resteasy.version}</version></dependency>
        <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-client</artifactId><version>${resteasy.version}</version></dependency>
        <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-jackson2-provider</artifactId><version>${resteasy.version}</version></dependency>
        <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-multipart-provider</artifactId><version>${resteasy.version}</version></dependency>
        <dependency><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-validator-provider</artifactId><version>${resteasy.version}</version>
          <exclusions><exclusion><groupId>org.jboss.resteasy</groupId><artifactId>resteasy-cdi</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId><version>8.0.2.Final</version></dependency>
      </dependencies>
    </profile>
    <!-- The libraries of TomEE. -->
    <profile>
      <id>tomcat-cxf</id>
      <dependencies>
        <dependency><groupId>org.apache.cxf</groupId><artifactId>cxf-rt-frontend-jaxrs</artifactId><version>${cxf.version}</version></dependency>
        <dependency><groupId>org.apache.cxf</groupId><artifactId>cxf-rt-rs-client</artifactId><version>${cxf.version}</version></dependency>
        <dependency><groupId>org.apache.johnzon</groupId><artifactId>johnzon-jsonb</artifactId><version>2.0.2</version></dependency>
        <dependency><groupId>org.apache.bval</groupId><artifactId>bval-jsr</artifactId><version>3.0.2</version></dependency>
        <dependency><groupId>jakarta.json</groupId><artifactId>jakarta.json-api</artifactId><version>2.1.3</version></dependency>
        <dependency><groupId>jakarta.json.bind</groupId><artifactId>jakarta.json.bind-api</artifactId><version>3.0.1</version></dependency>
        <dependency><groupId>jakarta.xml.ws</groupId><artifactId>jakarta.xml.ws-api</artifactId><version>4.0.2</version></dependency>
        <dependency><groupId>jakarta.validation</groupId><artifactId>jakarta.validation-api</artifactId><version>3.0.2</version></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
