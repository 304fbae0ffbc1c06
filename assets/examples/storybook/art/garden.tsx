<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="garden" tilewidth="32" tileheight="32" tilecount="180" columns="18">
 <image source="garden.png" width="576" height="320"/>
 <tile id="18">
  <animation>
   <frame tileid="18" duration="180"/>
   <frame tileid="19" duration="180"/>
   <frame tileid="20" duration="180"/>
   <frame tileid="21" duration="180"/>
  </animation>
 </tile>
 <tile id="23" probability="0.05"/>
 <tile id="119" probability="0.9"/>
 <tile id="120" probability="0.3"/>
 <tile id="173" probability="0.9"/>
 <tile id="174" probability="0.3"/>
 <wangsets>
  <wangset name="Water" type="edge" tile="18">
   <wangcolor name="Water" color="#ff2060" tile="18" probability="1">
    <properties>
     <property name="drag" type="float" value="0.4"/>
    </properties>
   </wangcolor>
   <wangtile tileid="18" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="22" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="23" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Trunk" type="edge" tile="36">
   <wangcolor name="Trunk" color="#ff2060" tile="36" probability="1">
   </wangcolor>
   <wangtile tileid="37" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="38" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="39" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="40" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="41" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="42" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="43" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="44" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="45" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="46" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="47" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="48" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="49" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="50" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="51" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Vine" type="edge" tile="54">
   <wangcolor name="Vine" color="#ff2060" tile="54" probability="1">
   </wangcolor>
   <wangtile tileid="55" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="56" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="57" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="58" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="59" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="60" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="61" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="62" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="63" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="64" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="65" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="66" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="67" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="68" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="69" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Leaves" type="mixed" tile="72">
   <wangcolor name="Leaves" color="#ff2060" tile="72" probability="1">
   </wangcolor>
   <wangtile tileid="73" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="74" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="75" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="76" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="77" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="78" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="79" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="80" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="81" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="82" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="83" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="84" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="85" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="86" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="87" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="88" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="89" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="90" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="91" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="92" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="93" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="94" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="95" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="96" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="97" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="98" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="99" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="100" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="101" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="102" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="103" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="104" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="105" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="106" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="107" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="108" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="109" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="110" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="111" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="112" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="113" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="114" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="115" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="116" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="117" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="118" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="119" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="120" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Blossom" type="mixed" tile="126">
   <wangcolor name="Blossom" color="#ff2060" tile="126" probability="1">
   </wangcolor>
   <wangtile tileid="127" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="128" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="129" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="130" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="131" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="132" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="133" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="134" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="135" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="136" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="137" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="138" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="139" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="140" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="141" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="142" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="143" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="144" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="145" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="146" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="147" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="148" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="149" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="150" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="151" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="152" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="153" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="154" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="155" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="156" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="157" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="158" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="159" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="160" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="161" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="162" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="163" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="164" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="165" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="166" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="167" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="168" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="169" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="170" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="171" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="172" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="173" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="174" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
 </wangsets>
</tileset>
