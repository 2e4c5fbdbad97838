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

  <artifactId>thunkify-integration-tests</artifactId>
  <packaging>pom</packaging>

  <name>Thunkify integration tests</name>
  <description>Modules that use the two jars as users do. None is installed or published.</description>

  <modules>
    <module>examples</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.thunkify</groupId>
      <artifactId>thunkify-runtime</artifactId>
    </dependency>
    <dependency>
      <!-- Only for the order of the build: Maven does not look at the processor path for that. -->
      <groupId>dev.thunkify</groupId>
      <artifactId>thunkify-processor</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <annotationProcessorPaths combine.children="append">
              <path>
                <groupId>dev.thunkify</groupId>
                <artifactId>thunkify-processor</artifactId>
                <version>${project.version}</version>
              </path>
            </annotationProcessorPaths>
            <compilerArgs combine.children="append">
              <arg>-Xplugin:Thunkify dropped=error</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <skipIfEmpty>true</skipIfEmpty>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>everything</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>service</module>
        <module>libraries</module>
        <module>coverage</module>
        <module>consumers</module>
        <module>frameworks</module>
        <module>benchmarks</module>
        <module>manual</module>
      </modules>
    </profile>
    <profile>
      <!-- Naming this profile switches off the default one, which leaves only the examples. -->
      <id>demo</id>
    </profile>
    <profile>
      <id>service</id>
      <modules>
        <module>service</module>
      </modules>
    </profile>
    <profile>
      <id>benchmark</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
  </profiles>
</project>
