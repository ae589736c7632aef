<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gamessrdm</groupId>
    <artifactId>gamess-rdm-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gamess-rdm-benchmarks</artifactId>
  <description>Speed measurements beside their peers.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
