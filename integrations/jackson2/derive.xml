<?xml version="1.0" encoding="UTF-8"?>
<!--
  Jackson 2 is Jackson 3 under other names, so this module is the other one under those names, tests
  and all. Change the code there. A file that differs by more than names has a version of its own
  under src, which takes its place.
-->
<project name="derive" default="derive">
  <macrodef name="derive">
    <attribute name="set"/>
    <attribute name="to"/>
    <sequential>
      <delete dir="@{to}" quiet="true"/>
      <copy todir="@{to}" encoding="UTF-8" preservelastmodified="true">
        <fileset dir="../jackson/src/@{set}/java">
          <exclude name="module-info.java"/>
          <!-- Only the Spring Boot 4 starters ask for a mapper's binder. -->
          <exclude name="**/MapperBinder.java"/>
          <exclude name="**/Jackson3*"/>
          <present targetdir="src/@{set}/java" present="srconly">
            <globmapper from="dev/trueshape/jackson/*" to="dev/trueshape/jackson2/*" handledirsep="true"/>
          </present>
        </fileset>
        <globmapper from="dev/trueshape/jackson/*" to="dev/trueshape/jackson2/*" handledirsep="true"/>
        <filterchain>
          <tokenfilter>
            <!-- Types that moved. -->
            <replacestring from="tools.jackson.core.JacksonException" to="java.io.IOException"/>
            <replacestring from="core.exc.StreamReadException" to="core.JsonParseException"/>
            <replacestring from="core.json.JsonFactory" to="core.JsonFactory"/>
            <replacestring from="ser.bean.BeanSerializerBase" to="ser.std.BeanSerializerBase"/>
            <replacestring from="ser.std.Simple" to="ser.impl.Simple"/>
            <replacestring from="cbor.CBORMapper" to="cbor.databind.CBORMapper"/>
            <replacestring from="databind.DefaultTyping" to="databind.ObjectMapper.DefaultTyping"/>
            <replacestring from="org.snakeyaml.engine.v2" to="org.yaml.snakeyaml"/>
            <replaceregex pattern="import .*Object(Read|Write)Context;" replace=""/>

            <!-- Packages. A name that ends with its dot is a prefix that both modules know. -->
            <replaceregex pattern="tools\.jackson\.(?=\w)" replace="com.fasterxml.jackson." flags="g"/>
            <replaceregex pattern="dev\.trueshape\.jackson\b" replace="dev.trueshape.jackson2" flags="g"/>

            <!-- Types. -->
            <replacestring from="JacksonException" to="IOException"/>
            <replacestring from="DatabindException" to="JsonMappingException"/>
            <replacestring from="StreamReadException" to="JsonParseException"/>
            <replacestring from="SerializationContext" to="SerializerProvider"/>
            <replacestring from="TokenStreamContext" to="JsonStreamContext"/>
            <replacestring from="TokenStreamFactory" to="JsonFactory"/>
            <replacestring from="BeanDescription.Supplier" to="BeanDescription"/>
            <replaceregex pattern="\bValue(Serializer|Deserializer)Modifier" replace="Bean\1Modifier" flags="g"/>
            <replaceregex pattern="\bValue(Serializer|Deserializer)\b" replace="Json\1" flags="g"/>

            <!-- Members. -->
            <replaceregex pattern="Object(Read|Write)Context\.empty\(\), " replace="" flags="g"/>
            <replacestring from="PROPERTY_NAME" to="FIELD_NAME"/>
            <replacestring from="STRING -> node.stringValue()" to="STRING -> node.textValue()"/>
            <replacestring from=".getString()" to=".getText()"/>
            <replaceregex pattern="\.getString(Characters|Offset|Length)\(" replace=".getText\1(" flags="g"/>
            <replacestring from=".getPropertyName()" to=".getFieldName()"/>
            <replacestring from=".streamReadContext()" to=".getParsingContext()"/>
            <replacestring from=".streamWriteContext()" to=".getOutputContext()"/>
            <replacestring from="each.currentName()" to="each.getCurrentName()"/>
            <replacestring from="out.has(" to="out.getWriteCapabilities().isEnabled("/>
            <replacestring from=".writeName(" to=".writeFieldName("/>
            <replacestring from=".writeNullProperty(" to=".writeNullField("/>
            <replacestring from="serializeAsProperty(" to="serializeAsField("/>
            <replaceregex pattern="(writeType(Prefix|Suffix)\(out|findPropertyFilter\()(, context|context, )" replace="\1"/>
            <replacestring from="findTypedValueSerializer(value.getClass(), true" to="findTypedValueSerializer(value.getClass(), true, null"/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="derive">
    <derive set="main" to="${derived.main}"/>
    <derive set="test" to="${derived.test}"/>
  </target>
</project>
