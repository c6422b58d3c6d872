<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.optimizer</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.optimizer.staffing</artifactId>
  <description>What the workforce optimizers share. A plain library, of which each bundle carries a private copy.</description>
  <dependencies>
    <dependency>
      <groupId>org.sbop</groupId>
      <artifactId>sbop.core.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
