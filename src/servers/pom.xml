<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parent of the POMs in these folders, each of which lists what one runtime is made of. The build runs a copy of it
  in target/servers/NAME, which unpacks its zip into "unpacked" and copies its jars to "lib". They are builds of their
  own, so that none of this is on the tests' class path, and two versions of a server do not meet.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.catchment</groupId>
  <artifactId>servers</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <tomcat.version>10.1.59</tomcat.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
        <executions>
          <execution>
            <id>zip</id><phase>validate</phase><goals><goal>unpack-dependencies</goal></goals>
            <configuration><includeTypes>zip</includeTypes><outputDirectory>${project.basedir}/unpacked</outputDirectory></configuration>
          </execution>
          <execution>
            <id>jars</id><phase>validate</phase><goals><goal>copy-dependencies</goal></goals>
            <configuration><includeTypes>jar</includeTypes><outputDirectory>${project.basedir}/lib</outputDirectory><silent>true</silent></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <!-- These builds get the user's settings, and with them the names of the active profiles. Maven warns of an unknown one. -->
  <profiles>
    <profile><id>demo</id></profile>
    <profile><id>bench</id></profile>
  </profiles>
</project>
