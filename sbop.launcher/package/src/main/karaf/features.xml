<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="sbop-${project.version}">
  <feature name="sbop-core" version="${project.version}" description="Reads, simulates, optimizes and verifies halls.">
    <feature>eventadmin</feature>
    <!-- Karaf installs a dependency only if nothing else provides it. -->
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.22.4</bundle>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/2.10</bundle>
    <bundle>mvn:org.sbop/sbop.core.api/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.core.formats/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.core.verifier/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.core.runs/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.costmodel/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.simulator.engine/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.simulator.rules/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.simulator.analysis/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.genetic/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.search/${project.version}</bundle>
  </feature>
  <feature name="sbop-shell" version="${project.version}" description="The commands of the scope sbop.">
    <feature>sbop-core</feature>
    <bundle>mvn:org.sbop/sbop.launcher.gogo/${project.version}</bundle>
  </feature>
  <feature name="sbop-strategies" version="${project.version}" description="Pareto fronts, the workforce optimizers and CP-SAT.">
    <feature>sbop-core</feature>
    <bundle>mvn:org.sbop/sbop.optimizer.pareto/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.slack/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.balance/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.metamorphosis/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.workforce/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.cpsat/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.exact/${project.version}</bundle>
  </feature>
  <feature name="sbop-lines" version="${project.version}" description="The three studies of line design.">
    <feature>sbop-core</feature>
    <bundle>mvn:org.sbop/sbop.optimizer.cpsat/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.nowait/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.assembly/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.optimizer.robotic/${project.version}</bundle>
  </feature>
  <feature name="sbop-files" version="${project.version}" description="Workbooks, CSV files, calendars and the report.">
    <feature>sbop-core</feature>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.4.0</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.13.2</bundle>
    <bundle>mvn:org.sbop/sbop.core.sheets/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.core.exports/${project.version}</bundle>
    <bundle>mvn:org.sbop/sbop.remote.report/${project.version}</bundle>
  </feature>
  <feature name="sbop-project" version="${project.version}" description="Microsoft Project and Primavera files, through MPXJ, which is under the LGPL.">
    <feature>sbop-core</feature>
    <bundle>mvn:org.sbop/sbop.core.project/${project.version}</bundle>
  </feature>
</features>
