<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.worldsketch</groupId>
    <artifactId>worldsketch-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>worldsketch-worldgen</artifactId>
  <name>Worldsketch generator</name>
  <description>The generator: plain Java, with no libGDX and no AWT.</description>

  <properties>
    <module.name>dev.worldsketch.worldgen</module.name>
    <!-- These tests run the same loops for long enough to optimise them. Less inlining gets that done sooner. -->
    <test.jit>-XX:InlineSmallCode=500 -XX:FreqInlineSize=70 -XX:MaxInlineLevel=6 -XX:LoopOptsCount=12</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <!-- Zstandard in plain Java, for Tiled maps that were saved with it. -->
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../assets</directory>
        <targetPath>dev/worldsketch/assets</targetPath>
        <includes><include>packs/**</include><include>policies/**</include><include>schemas/**</include><include>lang/**</include></includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>android</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
