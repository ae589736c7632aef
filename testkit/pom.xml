<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gamessrdm</groupId>
    <artifactId>gamess-rdm-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gamess-rdm-testkit</artifactId>
  <description>What the tests of several modules share: real files, expected tables and outside judges.</description>

  <dependencies>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
