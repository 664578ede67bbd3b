<?xml version="1.0" encoding="UTF-8"?>
<!--
  The checks of the jar, and the versions that they share with it. The POM at the root inherits them, so run Maven there.
  The checks are in profiles that -DskipTests turns off, because Maven would otherwise download the tests' dependencies
  for a user who wants only the jar.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.catchment</groupId>
  <artifactId>checks</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <jersey.version>3.1.11</jersey.version>
    <opentelemetry.version>1.29.0</opentelemetry.version>
    <jackson.version>2.18.3</jackson.version>
    <h2.version>2.5.252</h2.version>

    <!-- The tests cannot be compiled without the profile that has their dependencies. -->
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>jakarta.platform</groupId><artifactId>jakarta.jakartaee-bom</artifactId><version>10.0.0</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.glassfish.jersey</groupId><artifactId>jersey-bom</artifactId><version>${jersey.version}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin>
          <!-- Downloads each server that -Dserver names, into target/servers, by running the small POM in its folder. -->
          <artifactId>maven-invoker-plugin</artifactId><version>3.9.1</version>
          <configuration>
            <projectsDirectory>src/servers</projectsDirectory>
            <cloneProjectsTo>${project.build.directory}/servers</cloneProjectsTo>
            <cloneClean>false</cloneClean>
            <invokerTest>${server}</invokerTest>
            <goals><goal>validate</goal></goals>
            <mergeUserSettings>true</mergeUserSettings>
            <noLog>true</noLog>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.6.3</version>
          <configuration>
            <executable>${java.home}/bin/java</executable>
            <classpathScope>test</classpathScope>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>3.5.0</version>
          <configuration>
            <java>
              <includes><include>src/*/java/**/*.java</include></includes>
              <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
            </java>
            <lineEndings>PRESERVE</lineEndings>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- mvn verify [-Dserver=liberty,glassfish] [-Dit.test=PagesIT] [-Dskip.in-process] -->
    <profile>
      <id>tests</id>
      <activation><property><name>skipTests</name><value>!true</value></property></activation>
      <properties>
        <maven.test.skip>false</maven.test.skip>
        <skip.in-process>false</skip.in-process>
        <server>payara,wildfly</server>
        <it.test>*</it.test>
        <jdk21>${java.home}</jdk21>
        <jmh.version>1.37</jmh.version>
      </properties>
      <dependencyManagement>
        <dependencies>
          <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version><type>pom</type><scope>import</scope></dependency>
          <dependency><groupId>org.jboss.arquillian</groupId><artifactId>arquillian-bom</artifactId><version>1.10.2.Final</version><type>pom</type><scope>import</scope></dependency>
        </dependencies>
      </dependencyManagement>
      <dependencies>
        <!-- Tests in process. -->
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
        <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.glassfish.jersey.test-framework.providers</groupId><artifactId>jersey-test-framework-provider-grizzly2</artifactId><scope>test</scope></dependency>
        <dependency><groupId>org.glassfish.jersey.inject</groupId><artifactId>jersey-hk2</artifactId><scope>test</scope></dependency>
        <dependency><groupId>org.eclipse</groupId><artifactId>yasson</artifactId><version>3.0.4</version><scope>test</scope></dependency>
        <dependency><groupId>org.glassfish.jersey.media</groupId><artifactId>jersey-media-json-binding</artifactId><scope>test</scope></dependency>
        <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId><version>8.0.2.Final</version><scope>test</scope></dependency>
        <dependency><groupId>org.glassfish.expressly</groupId><artifactId>expressly</artifactId><version>5.0.0</version><scope>test</scope></dependency>
        <dependency><groupId>org.jboss.weld.se</groupId><artifactId>weld-se-core</artifactId><version>5.1.6.Final</version><scope>test</scope></dependency>
        <dependency><groupId>org.apache.tomcat</groupId><artifactId>tomcat-coyote</artifactId><version>11.0.29</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>tomcat-servlet-api</artifactId></exclusion></exclusions></dependency>

        <!-- Tests on the servers, and what their applications compile against. -->
        <dependency><groupId>org.jboss.arquillian.junit5</groupId><artifactId>arquillian-junit5-container</artifactId><scope>test</scope></dependency>
        <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-reporting</artifactId><scope>test</scope></dependency>
        <dependency><groupId>jakarta.security.enterprise</groupId><artifactId>jakarta.security.enterprise-api</artifactId><scope>test</scope></dependency>
        <dependency><groupId>jakarta.websocket</groupId><artifactId>jakarta.websocket-api</artifactId><scope>test</scope></dependency>
        <dependency><groupId>jakarta.websocket</groupId><artifactId>jakarta.websocket-client-api</artifactId><version>2.1.0</version><scope>test</scope></dependency>
        <dependency><groupId>jakarta.data</groupId><artifactId>jakarta.data-api</artifactId><version>1.0.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.eclipse.microprofile.fault-tolerance</groupId><artifactId>microprofile-fault-tolerance-api</artifactId><version>4.0.2</version><scope>test</scope></dependency>
        <dependency><groupId>org.eclipse.microprofile.jwt</groupId><artifactId>microprofile-jwt-auth-api</artifactId><version>2.1</version><scope>test</scope></dependency>
        <dependency><groupId>io.opentelemetry</groupId><artifactId>opentelemetry-sdk-extension-autoconfigure-spi</artifactId><version>${opentelemetry.version}</version><scope>test</scope></dependency>
        <dependency><groupId>com.fasterxml.jackson.datatype</groupId><artifactId>jackson-datatype-jsr310</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
        <dependency><groupId>com.fasterxml.jackson.jakarta.rs</groupId><artifactId>jackson-jakarta-rs-json-provider</artifactId><version>${jackson.version}</version><scope>test</scope></dependency>
        <dependency><groupId>org.reactivestreams</groupId><artifactId>reactive-streams</artifactId><version>1.0.4</version><scope>test</scope></dependency>
        <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.springframework.security</groupId><artifactId>spring-security-core</artifactId><version>7.2.1</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>jakarta.mvc</groupId><artifactId>jakarta.mvc-api</artifactId><version>2.1.0</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.eclipse.krazo</groupId><artifactId>krazo-core</artifactId><version>3.0.1</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.eclipse.krazo</groupId><artifactId>krazo-resteasy</artifactId><version>3.0.1</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.eclipse.krazo</groupId><artifactId>krazo-jersey</artifactId><version>3.0.1</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>io.sentry</groupId><artifactId>sentry</artifactId><version>8.69.1</version><scope>test</scope></dependency>
        <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>1.5.9</version><scope>test</scope></dependency>

        <!-- Databases, and logging libraries. -->
        <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><version>42.7.15</version><scope>test</scope></dependency>
        <dependency><groupId>org.mariadb.jdbc</groupId><artifactId>mariadb-java-client</artifactId><version>3.5.11</version><scope>test</scope></dependency>
        <dependency><groupId>com.mysql</groupId><artifactId>mysql-connector-j</artifactId><version>9.7.0</version><scope>test</scope></dependency>
        <dependency><groupId>com.h2database</groupId><artifactId>h2</artifactId><version>${h2.version}</version><scope>test</scope></dependency>
        <dependency><groupId>org.xerial</groupId><artifactId>sqlite-jdbc</artifactId><version>3.54.1.0</version><scope>test</scope></dependency>
        <dependency><groupId>com.zaxxer</groupId><artifactId>HikariCP</artifactId><version>7.1.0</version><scope>test</scope></dependency>
        <dependency><groupId>org.apache.tomcat</groupId><artifactId>tomcat-jdbc</artifactId><version>11.0.29</version><scope>test</scope></dependency>
        <dependency><groupId>org.apache.commons</groupId><artifactId>commons-dbcp2</artifactId><version>2.14.0</version><scope>test</scope></dependency>
        <dependency><groupId>org.springframework</groupId><artifactId>spring-jdbc</artifactId><version>7.1.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.jooq</groupId><artifactId>jooq</artifactId><version>3.19.40</version><scope>test</scope></dependency>
        <dependency><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-api</artifactId><version>2.23.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version><scope>test</scope></dependency>
        <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-jdk14</artifactId><version>2.0.17</version><scope>test</scope></dependency>

        <!-- The benchmark. -->
        <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><scope>test</scope></dependency>
        <dependency>
          <groupId>io.quarkiverse.resteasy-problem</groupId><artifactId>quarkus-resteasy-problem</artifactId><version>3.21.0</version><scope>test</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.1</version>
            <executions>
              <execution>
                <id>sources-outside-the-jar</id>
                <goals><goal>add-test-source</goal></goals>
                <configuration>
                  <sources><source>src/servers/java</source><source>src/demo/java</source><source>src/bench/java</source></sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skip>${skip.in-process}</skip>
              <forkCount>2</forkCount>
              <!-- Under a Turkish locale, Jersey does not find a header whose name has an I. -->
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m -Duser.language=en</argLine>
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
              <!-- These are for WARs. Jersey and Weld in process would discover them. -->
              <classpathDependencyExcludes>com.fasterxml.jackson.jakarta.rs:jackson-jakarta-rs-json-provider,org.eclipse.krazo:*</classpathDependencyExcludes>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId><version>3.12.0</version>
            <configuration>
              <excludePackageNames>dev.catchment.internal.*</excludePackageNames>
              <doclint>all</doclint>
              <failOnWarnings>true</failOnWarnings>
              <legacyMode>true</legacyMode>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
              <locale>en</locale>
              <additionalOptions>--no-platform-links</additionalOptions>
            </configuration>
            <executions><execution><goals><goal>jar</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>servers</id><phase>pre-integration-test</phase><goals><goal>run</goal></goals>
                <configuration>
                  <skipInvocation>${maven.test.skip}</skipInvocation>
                  <properties><ears>true</ears></properties>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Failsafe can run one suite on several servers only in turn. -->
            <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>suite</id><phase>integration-test</phase><goals><goal>exec</goal></goals>
                <configuration>
                  <skip>${maven.test.skip}</skip>
                  <arguments>
                    <argument>-classpath</argument><classpath/>
                    <argument>-Djar=${jar}</argument>
                    <argument>-Dit.test=${it.test}</argument>
                    <argument>-Djdk21=${jdk21}</argument>
                    <argument>dev.catchment.it.Suite</argument><argument>${server}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Phosts -Djdk21=<JDK 21 or later> [-Dtest=SpringSmoke] builds src/hosts, and runs the smoke suite. -->
    <profile>
      <id>hosts</id>
      <build>
        <defaultGoal>test-compile jar:jar install:install-file@hosts invoker:run@hosts surefire:test@hosts</defaultGoal>
        <plugins>
          <plugin>
            <!-- The hosts take the jar as any dependency, in a version that no other build uses. -->
            <artifactId>maven-install-plugin</artifactId>
            <executions>
              <execution>
                <id>hosts</id>
                <configuration>
                  <file>${jar}</file><packaging>jar</packaging>
                  <groupId>dev.catchment</groupId><artifactId>catchment</artifactId><version>under-test</version>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>hosts</id>
                <configuration combine.self="override">
                  <pom>${project.basedir}/src/hosts/pom.xml</pom>
                  <goals><goal>--quiet</goal><goal>clean</goal><goal>package</goal></goals>
                  <mergeUserSettings>true</mergeUserSettings>
                  <noLog>true</noLog>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>hosts</id><phase>none</phase>
                <configuration>
                  <includes><include>**/*Smoke.java</include></includes>
                  <failIfNoTests>true</failIfNoTests>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The formatter check, Error Prone and NullAway. They run with the tests, on the JDKs that these versions know. -->
    <profile>
      <id>lint</id>
      <activation><jdk>[17,26)</jdk><property><name>skipTests</name><value>!true</value></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId>
            <executions><execution><phase>process-test-classes</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <executable>${java.home}/bin/javac</executable>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J-XX:TieredStopAtLevel=1</arg>
                <arg>-J-XX:+UseSerialGC</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.catchment</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.catchment -XepExcludedPaths:.*/generated-test-sources/.*</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn package -DskipTests -Dbaseline=<an earlier jar> fails if the API has broken since. -->
    <profile>
      <id>compare-api</id>
      <activation><property><name>baseline</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp-maven-plugin</artifactId><version>0.27.0</version>
            <configuration>
              <oldVersion><file><path>${baseline}</path></file></oldVersion>
              <newVersion><file><path>${jar}</path></file></newVersion>
              <parameter>
                <excludes>
                  <exclude>dev.catchment.internal</exclude>
                  <!-- japicmp takes an annotation's new element for a method to implement. ReleasedApiTest checks that it has a default. -->
                  <exclude>dev.catchment.HttpStatus#code()</exclude>
                </excludes>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions><execution><phase>package</phase><goals><goal>cmp</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
