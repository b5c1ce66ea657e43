<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches into target/yarn what YARN needs beside Espalier's own Spark. YarnIT runs this. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.espalier</groupId>
  <artifactId>yarn-jars</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <defaultGoal>dependency:copy</defaultGoal>
    <directory>../target/yarn</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}/cluster</outputDirectory>
          <artifactItems>
            <item>
              <groupId>org.apache.spark</groupId>
              <artifactId>spark-yarn_2.13</artifactId>
              <version>4.3.0</version>
              <outputDirectory>${project.build.directory}/spark</outputDirectory>
            </item>
            <item>
              <groupId>org.bouncycastle</groupId>
              <artifactId>bcpkix-jdk18on</artifactId>
              <version>1.84</version>
            </item>
            <item>
              <groupId>org.bouncycastle</groupId>
              <artifactId>bcprov-jdk18on</artifactId>
              <version>1.84</version>
            </item>
            <item>
              <groupId>org.bouncycastle</groupId>
              <artifactId>bcutil-jdk18on</artifactId>
              <version>1.84</version>
            </item>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
