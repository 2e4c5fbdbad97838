<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.thunkify</groupId>
    <artifactId>thunkify-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thunkify-runtime</artifactId>

  <name>Thunkify runtime</name>
  <description>The annotations, Thunk, co, generators and middleware.</description>

  <properties>
    <!-- JSpecify is in the signatures but not "requires transitive": users must not need it. -->
    <lint>all,-exports</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <version>3.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.reactivestreams</groupId>
      <artifactId>reactive-streams-tck-flow</artifactId>
      <version>1.0.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.basedir}/..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests use modules of the JDK that the runtime does not read. -->
              <useModulePath>false</useModulePath>
              <compilerArgs combine.children="append">
                <!-- Byte Buddy's agent refers to annotations that it does not bring along. -->
                <arg>-Xlint:-classfile</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>lincheck</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <!-- Lincheck walks all that a static field can reach, and fails at threads that other
                 tests have left on a virtual clock. So its tests get a JVM of their own. -->
            <id>lincheck</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>lincheck</groups>
              <includeJUnit5Engines>junit-jupiter</includeJUnit5Engines>
              <!-- Lincheck warns of each lambda whose fields it cannot locate. -->
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>The runtime must need no other jar.</message>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>1.30.2</version>
        <dependencies>
          <dependency>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-junit5-plugin</artifactId>
            <version>1.2.3</version>
          </dependency>
        </dependencies>
        <configuration>
          <!-- They use another agent or another JVM, or take seconds for each mutant. -->
          <excludedTestClasses>
            <class>dev.thunkify.InterleavingTest</class>
            <class>dev.thunkify.SmallHeapTest</class>
            <class>dev.thunkify.FlatStackTest</class>
            <class>dev.thunkify.RandomTreeTest</class>
            <class>dev.thunkify.events.RacesTest</class>
            <class>dev.thunkify.events.ReactiveStreamsTest</class>
            <class>dev.thunkify.events.ScaleTest</class>
          </excludedTestClasses>
          <!-- Many mutants hang. JUnit can end such a test without the new JVM that PIT needs. -->
          <jvmArgs>
            <arg>-Djunit.jupiter.execution.timeout.default=3s</arg>
            <arg>-Djunit.jupiter.execution.timeout.thread.mode.default=SEPARATE_THREAD</arg>
            <arg>-XX:TieredStopAtLevel=1</arg>
          </jvmArgs>
          <threads>4</threads>
          <mutationThreshold>90</mutationThreshold>
          <outputFormats>HTML,CSV</outputFormats>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
