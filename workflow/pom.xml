<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gamessrdm</groupId>
    <artifactId>gamess-rdm-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gamess-rdm-workflow</artifactId>
  <description>The library: one job from its files to its results, and batches of jobs.</description>

  <dependencies>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-parsers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-converters</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <gamessrdm.built>${maven.build.timestamp}</gamessrdm.built>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
