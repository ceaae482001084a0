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

  <profiles>
    <profile>
      <!-- Mutation testing of the code that a proof rests on. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>org.lmaxsolver.engine.assignment.Enumeration</param>
                <param>org.lmaxsolver.engine.assignment.load.LastJobBound</param>
                <param>org.lmaxsolver.engine.assignment.load.LoadBound</param>
                <param>org.lmaxsolver.engine.assignment.load.WideSum</param>
                <param>org.lmaxsolver.engine.assignment.model.MachineTypes</param>
                <param>org.lmaxsolver.engine.CommonDivisor</param>
                <param>org.lmaxsolver.engine.assignment.table.Domain</param>
                <param>org.lmaxsolver.engine.assignment.table.Knapsacks</param>
                <param>org.lmaxsolver.engine.assignment.table.KnapsackTable</param>
                <param>org.lmaxsolver.engine.assignment.table.ProfitBound</param>
                <param>org.lmaxsolver.engine.assignment.table.RowLoops</param>
                <param>org.lmaxsolver.engine.assignment.branch.AssignmentExplorer</param>
                <param>org.lmaxsolver.engine.MachineClocks</param>
                <param>org.lmaxsolver.engine.sequence.EnergyBound</param>
                <param>org.lmaxsolver.engine.sequence.model.TimeWindows</param>
                <param>org.lmaxsolver.engine.sequence.model.LivePairs</param>
                <param>org.lmaxsolver.engine.sequence.model.Clusters</param>
                <param>org.lmaxsolver.engine.sequence.table.Candidates</param>
                <param>org.lmaxsolver.engine.sequence.table.CoarseTimes</param>
                <param>org.lmaxsolver.engine.sequence.table.SequenceTable</param>
                <param>org.lmaxsolver.engine.sequence.branch.BeamSearch</param>
                <param>org.lmaxsolver.engine.sequence.branch.Labels</param>
                <param>org.lmaxsolver.engine.sequence.branch.GroupColumns</param>
                <param>org.lmaxsolver.engine.sequence.branch.ColumnFilter</param>
                <param>org.lmaxsolver.engine.sequence.branch.MachineSequencer</param>
                <param>org.lmaxsolver.engine.sequence.branch.SequenceExplorer</param>
                <param>org.lmaxsolver.engine.tree.Explorer</param>
                <param>org.lmaxsolver.engine.tree.Tree</param>
              </targetClasses>
              <targetTests>
                <param>org.lmaxsolver.engine.*.*Test</param>
                <param>org.lmaxsolver.engine.assignment.EnumerationTest</param>
              </targetTests>
              <!-- Counting effort and the checking mode change no result. -->
              <avoidCallsTo>
                <param>org.lmaxsolver.engine.runtime.WorkMeter</param>
              </avoidCallsTo>
              <excludedMethods>
                <param>checkFromScratch</param>
                <param>takeEffort</param>
              </excludedMethods>
              <threads>2</threads>
              <timeoutConstant>1000</timeoutConstant>
              <outputFormats>
                <param>CSV</param>
                <param>HTML</param>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
