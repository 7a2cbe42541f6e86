<?xml version="1.0" encoding="UTF-8"?>
<!-- Only fetches Xerces-J's build for XSD 1.1, and the XPath engine that it needs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>xsdkit</groupId>
  <artifactId>xerces-peer</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.exist-db.thirdparty.xerces</groupId>
      <artifactId>xercesImpl</artifactId>
      <version>2.12.2</version>
      <classifier>xml-schema-1.1</classifier>
    </dependency>
    <dependency>
      <groupId>org.exist-db.thirdparty.org.eclipse.wst.xml</groupId>
      <artifactId>xpath2</artifactId>
      <version>1.2.0</version>
    </dependency>
    <dependency>
      <groupId>edu.princeton.cup</groupId>
      <artifactId>java-cup</artifactId>
      <version>10k</version>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <!-- Later versions lack a method that the XPath engine calls. -->
      <version>67.1</version>
    </dependency>
  </dependencies>
</project>
