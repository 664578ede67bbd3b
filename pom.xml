<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.catchment</groupId>
  <artifactId>catchment</artifactId>
  <version>1.1.0</version>

  <!-- This file builds the jar, and starts the demo and the benchmark. Its parent has the checks and the shared versions. -->
  <parent>
    <groupId>dev.catchment</groupId><artifactId>checks</artifactId><version>0</version>
    <relativePath>src/test/pom.xml</relativePath>
  </parent>

  <name>Catchment</name>
  <description>Gives every failure of a Jakarta REST application the right status, a safe body and one log record.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-25T00:00:00Z</project.build.outputTimestamp>

    <jar>${project.build.directory}/${project.build.finalName}.jar</jar>
  </properties>

  <dependencies>
    <!-- Required, and supplied by the server. -->
    <dependency><groupId>jakarta.ws.rs</groupId><artifactId>jakarta.ws.rs-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.annotation</groupId><artifactId>jakarta.annotation-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.json</groupId><artifactId>jakarta.json-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.json.bind</groupId><artifactId>jakarta.json.bind-api</artifactId><scope>provided</scope></dependency>

    <!-- Used when present. -->
    <dependency><groupId>jakarta.enterprise</groupId><artifactId>jakarta.enterprise.cdi-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.servlet</groupId><artifactId>jakarta.servlet-api</artifactId><version>6.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.validation</groupId><artifactId>jakarta.validation-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.persistence</groupId><artifactId>jakarta.persistence-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.transaction</groupId><artifactId>jakarta.transaction-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>jakarta.ejb</groupId><artifactId>jakarta.ejb-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.microprofile.config</groupId><artifactId>microprofile-config-api</artifactId><version>3.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.microprofile.openapi</groupId><artifactId>microprofile-openapi-api</artifactId><version>3.1.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.microprofile.rest.client</groupId><artifactId>microprofile-rest-client-api</artifactId><version>3.0.1</version><scope>provided</scope></dependency>
    <dependency><groupId>io.opentelemetry</groupId><artifactId>opentelemetry-api</artifactId><version>${opentelemetry.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>${jackson.version}</version><scope>provided</scope></dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>3.3.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>jackson-annotations</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-autoconfigure</artifactId><version>4.2.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.glassfish.jersey.core</groupId><artifactId>jersey-server</artifactId><scope>provided</scope></dependency>
    <dependency>
      <groupId>org.jboss.resteasy</groupId><artifactId>resteasy-core-spi</artifactId><version>6.2.15.Final</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.cxf</groupId><artifactId>cxf-core</artifactId><version>4.1.9</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Annotations that nothing needs at run time. -->
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
    <dependency>
      <groupId>io.quarkus</groupId><artifactId>quarkus-arc</artifactId><version>3.34.1</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.annotation.bundle</artifactId><version>2.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bnd.annotation</artifactId><version>7.1.0</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>.</directory><includes><include>LICENSE</include></includes><targetPath>META-INF</targetPath></resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId><version>3.4.2</version>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest><addDefaultEntries>false</addDefaultEntries><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
            <manifestEntries><Automatic-Module-Name>dev.catchment</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId><version>3.4.0</version>
        <executions><execution><goals><goal>jar-no-fork</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <!-- The POM that users get has no dependencies at all. -->
        <groupId>org.codehaus.mojo</groupId><artifactId>flatten-maven-plugin</artifactId><version>1.7.3</version>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <flattenedPomFilename>${project.build.finalName}.pom</flattenedPomFilename>
          <pomElements><name>resolve</name><description>resolve</description><dependencies>remove</dependencies><profiles>remove</profiles></pomElements>
        </configuration>
        <executions><execution><phase>package</phase><goals><goal>flatten</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pdemo [-Dserver=payara] [-Dport=8081] [-Ddebug=true] -->
    <profile>
      <id>demo</id>
      <properties>
        <server>wildfly</server>
        <port>8080</port>
        <debug>false</debug>
        <maven.test.skip>false</maven.test.skip>
        <exec.args>-Djar="${jar}" -classpath %classpath dev.catchment.demo.Demo ${server} ${port} ${debug}</exec.args>
      </properties>
      <dependencies>
        <dependency><groupId>org.jboss.shrinkwrap</groupId><artifactId>shrinkwrap-impl-base</artifactId><version>1.2.6</version><scope>test</scope></dependency>
        <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><version>${h2.version}</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <defaultGoal>test-compile jar:jar invoker:run exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compileSourceRoots><root>${project.basedir}/src/servers/java</root><root>${project.basedir}/src/demo/java</root></compileSourceRoots>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Pbench [-Dserver=payara] [-Drounds=60] [-Dparts=quick] -->
    <profile>
      <id>bench</id>
      <properties>
        <server>wildfly,payara</server>
        <rounds>60</rounds>
        <parts>load,storm,bodies,costly,heap,deployment,pipeline</parts>
        <exec.args>-Djar="${jar}" -classpath %classpath dev.catchment.bench.Benchmark ${server} ${rounds} ${parts}</exec.args>
      </properties>
      <build><defaultGoal>test-compile jar:jar invoker:run exec:exec</defaultGoal></build>
    </profile>
  </profiles>
</project>
