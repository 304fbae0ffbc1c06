<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="props" tilewidth="32" tileheight="32" tilecount="108" columns="18">
 <image source="props.png" width="576" height="192"/>
 <tile id="0">
  <properties>
   <property name="radius" type="float" value="6.5"/>
  </properties>
  <animation>
   <frame tileid="0" duration="180"/>
   <frame tileid="1" duration="180"/>
   <frame tileid="2" duration="180"/>
   <frame tileid="3" duration="180"/>
  </animation>
 </tile>
 <wangsets>
  <wangset name="Plank" type="edge" tile="18">
   <wangcolor name="Plank" color="#ff2060" tile="18" probability="1">
   </wangcolor>
   <wangtile tileid="19" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="20" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="21" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="22" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="23" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="24" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="25" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="26" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="27" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="28" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="29" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="30" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="31" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="32" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="33" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Rope" type="edge" tile="36">
   <wangcolor name="Rope" color="#ff2060" tile="36" probability="1">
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
  <wangset name="Pillar" type="edge" tile="54">
   <wangcolor name="Pillar" color="#ff2060" tile="54" probability="1">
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
  <wangset name="Banner" type="edge" tile="72">
   <wangcolor name="Banner" color="#ff2060" tile="72" probability="1">
   </wangcolor>
   <wangtile tileid="73" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="74" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="75" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="76" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="77" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="78" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="79" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="80" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="81" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="82" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="83" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="84" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="85" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="86" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="87" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Toad" type="edge" tile="90">
   <wangcolor name="Toad" color="#ff2060" tile="90" probability="1">
   </wangcolor>
   <wangtile tileid="90" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="91" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="92" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="93" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="94" wangid="1,0,1,0,1,0,1,0"/>
   <wangtile tileid="95" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="96" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="97" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="98" wangid="1,0,0,0,0,0,1,0"/>
  </wangset>
 </wangsets>
</tileset>
