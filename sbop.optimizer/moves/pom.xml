<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.optimizer</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.optimizer.moves</artifactId>
  <description>The search code that the genetic, search and pareto bundles share; each embeds it as a private package.</description>
  <dependencies>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.core.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
