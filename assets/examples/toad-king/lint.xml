<?xml version="1.0" encoding="UTF-8"?>
<!--
  Holds the game's source to Worldsketch's formatter, Checkstyle, Error Prone and NullAway. The game does not need it.
  Check with `mvn -f lint.xml compile`, and format with `mvn -f lint.xml spotless:apply`.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.worldsketch</groupId>
    <artifactId>worldsketch-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>toad-king-lint</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.worldsketch</groupId>
      <artifactId>worldsketch-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
      <version>${gdx.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-freetype</artifactId>
      <version>${gdx.version}</version>
    </dependency>
  </dependencies>

  <build>
    <directory>target/lint</directory>
  </build>
</project>
