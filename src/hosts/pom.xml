<?xml version="1.0" encoding="UTF-8"?>
<!--
  Builds the shop of the smoke suite for each host, into target/hosts/NAME. "mvn -Phosts" at the root runs this build.
  Each module leaves its classes in "classes", beside those of the shop, and its dependencies in "lib".
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.catchment.hosts</groupId>
  <artifactId>hosts</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <modules>
    <module>shop</module>

    <!-- Servlet containers, and the libraries of the WARs that they are given. -->
    <module>tomcat11</module>
    <module>jetty-ee10</module>
    <module>jetty-ee11</module>
    <module>jersey3</module>
    <module>jersey4</module>
    <module>jackson3</module>
    <module>resteasy7</module>

    <!-- Hosts that start their own server. -->
    <module>spring</module>
    <module>spring3</module>
    <module>spring-security</module>
    <module>spring-mvc</module>
    <module>dropwizard</module>
    <module>helidon</module>
    <module>jerseytest</module>
    <module>quarkus</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>

    <jersey4.version>4.0.3</jersey4.version>
    <spring-boot.version>4.2.1</spring-boot.version>

    <!-- The package under java/dev/catchment/hosts that a module compiles, and its folder of resources. -->
    <sources>none</sources>
    <resources>${project.basedir}/resources</resources>
    <hosts>${maven.multiModuleProjectDirectory}</hosts>
    <built>${hosts}/../../target/hosts</built>
  </properties>

  <dependencies>
    <dependency><groupId>dev.catchment</groupId><artifactId>catchment</artifactId><version>under-test</version></dependency>
    <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><version>2.5.252</version></dependency>
  </dependencies>

  <build>
    <directory>${built}/${project.artifactId}</directory>
    <finalName>shop</finalName>
    <sourceDirectory>${hosts}/java</sourceDirectory>
    <resources>
      <resource><directory>${resources}</directory></resource>
      <resource><directory>${built}/shop/classes</directory></resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin>
          <groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>${spring-boot.version}</version>
          <executions><execution><goals><goal>repackage</goal></goals></execution></executions>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <!-- The compiler runs in Maven's JVM, to which .mvn/jvm.config gives the options that Error Prone needs. -->
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
        <configuration>
          <includes><include>dev/catchment/hosts/${sources}/*.java</include></includes>
          <useIncrementalCompilation>false</useIncrementalCompilation>
          <compilerArgs>
            <arg>-Werror</arg>
            <!-- Otherwise each host would compile the shop again. -->
            <arg>-sourcepath</arg><arg>${project.basedir}</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase><goals><goal>copy-dependencies</goal></goals>
            <configuration><outputDirectory>${project.build.directory}/lib</outputDirectory><includeScope>runtime</includeScope><silent>true</silent></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <!-- This build gets the user's settings, and with them the names of the active profiles. Maven warns of an unknown one. -->
  <profiles><profile><id>hosts</id></profile></profiles>
</project>
