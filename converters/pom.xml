<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gamessrdm</groupId>
    <artifactId>gamess-rdm-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gamess-rdm-converters</artifactId>
  <description>Datasets and exports.</description>

  <dependencies>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-files</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gamessrdm</groupId>
      <artifactId>gamess-rdm-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
