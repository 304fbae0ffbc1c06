<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="ground" tilewidth="32" tileheight="32" tilecount="378" columns="18">
 <image source="ground.png" width="576" height="672"/>
 <tile id="47" probability="0.4"/>
 <tile id="48" probability="0.6"/>
 <tile id="101" probability="0.35"/>
 <tile id="102" probability="0.2"/>
 <tile id="103" probability="0.02"/>
 <tile id="155" probability="0.35"/>
 <tile id="156" probability="0.2"/>
 <tile id="157" probability="0.02"/>
 <tile id="209" probability="0.35"/>
 <tile id="210" probability="0.2"/>
 <tile id="211" probability="0.02"/>
 <wangsets>
  <wangset name="Grass" type="mixed" tile="0">
   <wangcolor name="Grass" color="#ff2060" tile="0" probability="1">
    <properties>
     <property name="friction" type="float" value="0.9"/>
     <property name="hardness" type="int" value="1"/>
     <property name="sound" type="string" value="rustle"/>
    </properties>
   </wangcolor>
   <wangtile tileid="1" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="2" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="3" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="4" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="5" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="6" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="7" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="8" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="9" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="10" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="11" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="12" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="13" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="14" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="15" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="16" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="17" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="18" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="19" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="20" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="21" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="22" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="23" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="24" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="25" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="26" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="27" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="28" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="29" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="30" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="31" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="32" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="33" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="34" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="35" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="36" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="37" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="38" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="39" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="40" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="41" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="42" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="43" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="44" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="45" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="46" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="47" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="48" wangid="0,0,1,1,1,1,1,0"/>
  </wangset>
  <wangset name="Dirt" type="mixed" tile="54">
   <wangcolor name="Dirt" color="#ff2060" tile="54" probability="1">
    <properties>
     <property name="friction" type="float" value="0.9"/>
     <property name="hardness" type="int" value="1"/>
     <property name="sound" type="string" value="thud"/>
    </properties>
   </wangcolor>
   <wangtile tileid="55" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="56" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="57" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="58" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="59" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="60" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="61" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="62" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="63" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="64" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="65" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="66" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="67" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="68" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="69" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="70" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="71" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="72" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="73" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="74" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="75" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="76" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="77" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="78" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="79" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="80" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="81" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="82" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="83" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="84" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="85" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="86" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="87" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="88" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="89" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="90" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="91" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="92" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="93" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="94" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="95" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="96" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="97" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="98" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="99" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="100" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="101" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="102" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="103" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Stone" type="mixed" tile="108">
   <wangcolor name="Stone" color="#ff2060" tile="108" probability="1">
    <properties>
     <property name="friction" type="float" value="0.8"/>
     <property name="hardness" type="int" value="3"/>
     <property name="sound" type="string" value="clink"/>
    </properties>
   </wangcolor>
   <wangtile tileid="109" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="110" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="111" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="112" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="113" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="114" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="115" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="116" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="117" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="118" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="119" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="120" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="121" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="122" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="123" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="124" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="125" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="126" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="127" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="128" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="129" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="130" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="131" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="132" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="133" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="134" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="135" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="136" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="137" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="138" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="139" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="140" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="141" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="142" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="143" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="144" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="145" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="146" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="147" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="148" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="149" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="150" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="151" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="152" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="153" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="154" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="155" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="156" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="157" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Sand" type="mixed" tile="162">
   <wangcolor name="Sand" color="#ff2060" tile="162" probability="1">
    <properties>
     <property name="friction" type="float" value="0.6"/>
     <property name="hardness" type="int" value="1"/>
     <property name="sound" type="string" value="hiss"/>
    </properties>
   </wangcolor>
   <wangtile tileid="163" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="164" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="165" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="166" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="167" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="168" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="169" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="170" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="171" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="172" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="173" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="174" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="175" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="176" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="177" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="178" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="179" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="180" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="181" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="182" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="183" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="184" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="185" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="186" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="187" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="188" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="189" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="190" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="191" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="192" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="193" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="194" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="195" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="196" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="197" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="198" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="199" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="200" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="201" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="202" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="203" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="204" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="205" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="206" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="207" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="208" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="209" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="210" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="211" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Gold" type="mixed" tile="216">
   <wangcolor name="Gold" color="#ff2060" tile="216" probability="1">
    <properties>
     <property name="hardness" type="int" value="5"/>
     <property name="sparkle" type="color" value="#ffffd047"/>
    </properties>
   </wangcolor>
   <wangtile tileid="217" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="218" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="219" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="220" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="221" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="222" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="223" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="224" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="225" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="226" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="227" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="228" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="229" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="230" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="231" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="232" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="233" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="234" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="235" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="236" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="237" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="238" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="239" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="240" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="241" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="242" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="243" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="244" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="245" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="246" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="247" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="248" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="249" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="250" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="251" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="252" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="253" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="254" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="255" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="256" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="257" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="258" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="259" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="260" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="261" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="262" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="263" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="264" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Crystal" type="mixed" tile="270">
   <wangcolor name="Crystal" color="#ff2060" tile="270" probability="1">
    <properties>
     <property name="friction" type="float" value="0.3"/>
     <property name="hardness" type="int" value="4"/>
     <property name="sound" type="string" value="chime"/>
    </properties>
   </wangcolor>
   <wangtile tileid="271" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="272" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="273" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="274" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="275" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="276" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="277" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="278" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="279" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="280" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="281" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="282" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="283" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="284" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="285" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="286" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="287" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="288" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="289" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="290" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="291" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="292" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="293" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="294" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="295" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="296" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="297" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="298" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="299" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="300" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="301" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="302" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="303" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="304" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="305" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="306" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="307" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="308" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="309" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="310" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="311" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="312" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="313" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="314" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="315" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="316" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Brick" type="mixed" tile="324">
   <wangcolor name="Brick" color="#ff2060" tile="324" probability="1">
    <properties>
     <property name="breakable" type="bool" value="false"/>
    </properties>
   </wangcolor>
   <wangtile tileid="325" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="326" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="327" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="328" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="329" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="330" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="331" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="332" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="333" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="334" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="335" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="336" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="337" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="338" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="339" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="340" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="341" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="342" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="343" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="344" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="345" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="346" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="347" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="348" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="349" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="350" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="351" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="352" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="353" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="354" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="355" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="356" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="357" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="358" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="359" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="360" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="361" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="362" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="363" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="364" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="365" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="366" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="367" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="368" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="369" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="370" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
 </wangsets>
</tileset>
