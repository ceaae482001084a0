<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lmaxsolver</groupId>
    <artifactId>lmax-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lmax-exact</artifactId>
  <name>Lmax solver</name>
  <description>The exact solver, with its bounds and branch and bound. The one dependency that an application adds.</description>

  <dependencies>
    <dependency>
      <groupId>org.lmaxsolver</groupId>
      <artifactId>lmax-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lmaxsolver</groupId>
      <artifactId>lmax-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
