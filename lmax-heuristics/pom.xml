<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lmaxsolver</groupId>
    <artifactId>lmax-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lmax-heuristics</artifactId>
  <name>Lmax heuristics</name>
  <description>Fast heuristics for maximum lateness, and the interface for your own.</description>

  <dependencies>
    <dependency>
      <groupId>org.lmaxsolver</groupId>
      <artifactId>lmax-core</artifactId>
    </dependency>
  </dependencies>
</project>
