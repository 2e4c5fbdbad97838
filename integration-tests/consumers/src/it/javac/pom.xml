<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>javac</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <installed>${settings.localRepository}/dev/thunkify</installed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <!-- Maven only starts javac here. It resolves nothing for it. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/javac</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>${installed}/thunkify-runtime/@project.version@/thunkify-runtime-@project.version@.jar</argument>
                <argument>-processorpath</argument>
                <argument>${installed}/thunkify-processor/@project.version@/thunkify-processor-@project.version@.jar</argument>
                <argument>-parameters</argument>
                <argument>-Xplugin:Thunkify dropped=error</argument>
                <argument>-Xlint:all</argument>
                <argument>-Werror</argument>
                <argument>-d</argument>
                <argument>target/classes</argument>
                <argument>src/main/java/example/Main.java</argument>
                <argument>src/main/java/example/Store.java</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
