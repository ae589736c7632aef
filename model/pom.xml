<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gamessrdm</groupId>
    <artifactId>gamess-rdm-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gamess-rdm-model</artifactId>
  <description>The vocabulary: molecules, strings, CI vectors, integrals, density matrices, evidence and results.</description>
</project>
