<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.thunkify</groupId>
    <artifactId>thunkify-integration-tests</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>thunkify-consumers</artifactId>

  <name>Thunkify consumer builds</name>
  <description>Builds the projects under src/it against the installed jars, then runs them.</description>

  <properties>
    <consumers.directory>${project.build.directory}/consumers</consumers.directory>
    <assertj.version>3.27.7</assertj.version>
    <auto-value.version>1.11.1</auto-value.version>
    <gummy-bears.version>0.12.0</gummy-bears.version>
    <lombok.version>1.18.48</lombok.version>
    <mockito.version>5.24.0</mockito.version>
    <other-javapoet.version>0.9.0</other-javapoet.version>
    <!-- Either flag skips the builds together with the tests that run their output. -->
    <skipTests>false</skipTests>
    <skipITs>${skipTests}</skipITs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.8.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.mojo</groupId>
      <artifactId>animal-sniffer</artifactId>
      <version>1.28</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- The signatures of Android's API. AndroidIT finds the file in the local repository. -->
      <groupId>com.toasttab.android</groupId>
      <artifactId>gummy-bears-api-34</artifactId>
      <version>${gummy-bears.version}</version>
      <type>signature</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- GradleIT hands this module's JUnit jars to Gradle, which is offline. -->
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>

    <!-- Named here so that the user's local repository keeps them from one clean build to the next. -->
    <dependency>
      <groupId>com.google.auto.value</groupId>
      <artifactId>auto-value</artifactId>
      <version>${auto-value.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.auto.value</groupId>
      <artifactId>auto-value-annotations</artifactId>
      <version>${auto-value.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>${other-javapoet.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>${mockito.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>${lombok.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <!-- Maven takes the nearest .mvn above a project. This one keeps the flags that our own
             build needs for its linters from reaching the consumers. -->
        <directory>src/it/dot-mvn</directory>
        <targetPath>${consumers.directory}/.mvn</targetPath>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <!-- Runs nothing here. The javac project finds it downloaded, as with the jars above. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>true</skip>
              <executable>javac</executable>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <skipInstallation>${skipITs}</skipInstallation>
          <skipInvocation>${skipITs}</skipInvocation>
          <!-- Takes in the processor, which this module has as a provided dependency. -->
          <scope>compile</scope>
          <localRepositoryPath>${consumers.directory}/repository</localRepositoryPath>
          <cloneProjectsTo>${consumers.directory}/projects</cloneProjectsTo>
          <pomExcludes>
            <pomExclude>parent/pom.xml</pomExclude>
          </pomExcludes>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <preBuildHookScript>prebuild</preBuildHookScript>
          <scriptVariables>
            <page>${maven.multiModuleProjectDirectory}/docs/getting-started.md</page>
          </scriptVariables>
          <properties>
            <aether.offline.protocols>file</aether.offline.protocols>
          </properties>
          <goals>
            <goal>compile</goal>
          </goals>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <consumers.directory>${consumers.directory}</consumers.directory>
            <repository.root>${maven.multiModuleProjectDirectory}</repository.root>
            <android.signatures>${settings.localRepository}/com/toasttab/android/gummy-bears-api-34/${gummy-bears.version}/gummy-bears-api-34-${gummy-bears.version}.signature</android.signatures>
            <thunkify.version>${project.version}</thunkify.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
