<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sbop</groupId>
    <artifactId>sbop.optimizer</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sbop.optimizer.nsga</artifactId>
  <description>The core of NSGA-II, which bnd copies into the bundles that use it.</description>
</project>
