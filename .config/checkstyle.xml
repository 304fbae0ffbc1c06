<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules keep files to one job and catch slips. -->
<module name="Checker">
  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="Javadoc"/>
    <property name="files" value="src[\\/]test[\\/]java|dev[\\/]worldsketch[\\/](gdx[\\/])?(internal|painter|desktop)[\\/]"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="OneTopLevelClass"/>
    <module name="MethodLength"><property name="max" value="70"/></module>
    <module name="ParameterNumber"><property name="max" value="8"/></module>
    <module name="NestedIfDepth"><property name="max" value="2"/></module>
    <module name="NestedForDepth"><property name="max" value="3"/></module>
    <module name="EmptyCatchBlock"><property name="exceptionVariableName" value="expected"/></module>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="FinalClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="ModifierOrder"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="ConstantName"/>
    <module name="MethodName"/>
    <module name="UpperEll"/>
    <module name="TypeName">
      <property name="format" value="^(?!.*(Manager|Helper|Utils?)$)[A-Z][a-zA-Z0-9]*$"/>
    </module>
    <module name="TodoComment"><property name="format" value="TODO|FIXME"/></module>
    <!-- Every member of the public API has Javadoc, except overrides and getters that only return a field. -->
    <module name="MissingJavadocType"><property name="scope" value="protected"/></module>
    <module name="MissingJavadocMethod"><property name="scope" value="protected"/></module>
    <module name="JavadocVariable">
      <property name="accessModifiers" value="public, protected"/>
      <property name="tokens" value="VARIABLE_DEF"/>
    </module>
    <!-- XPath is slow, so these look only at the files that the filter at the top has not excused. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="files" value="src.main.java.dev.worldsketch.(?!internal|gdx.internal|desktop|painter)"/>
      <property name="checks" value="MissingJavadocMethod"/>
      <property name="query" value="//METHOD_DEF[not(PARAMETERS/*) and SLIST/*[1][self::LITERAL_RETURN]/EXPR/IDENT]"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="files" value="src.main.java.dev.worldsketch.(?!internal|gdx.internal|desktop|painter)"/>
      <property name="checks" value="MissingJavadocMethod"/>
      <property name="query" value="//COMPACT_CTOR_DEF"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="files" value="src.main.java.dev.worldsketch.(?!internal|gdx.internal|desktop|painter)"/>
      <property name="checks" value="Javadoc"/>
      <property name="query" value="//*[ancestor::*[self::CLASS_DEF or self::RECORD_DEF or self::ENUM_DEF][not(MODIFIERS/LITERAL_PUBLIC) and not(parent::OBJBLOCK/parent::INTERFACE_DEF)]]"/>
    </module>
  </module>
</module>
