<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="walls" tilewidth="32" tileheight="32" tilecount="162" columns="18">
 <image source="walls.png" width="576" height="288"/>
 <tile id="47" probability="0.3"/>
 <tile id="48" probability="0.3"/>
 <tile id="101" probability="0.3"/>
 <tile id="102" probability="0.3"/>
 <wangsets>
  <wangset name="Burrow" type="mixed" tile="0">
   <wangcolor name="Burrow" color="#ff2060" tile="0" probability="1">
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
   <wangtile tileid="47" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="48" wangid="1,1,1,1,1,1,1,1"/>
  </wangset>
  <wangset name="Cave" type="mixed" tile="54">
   <wangcolor name="Cave" color="#ff2060" tile="54" probability="1">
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
  </wangset>
  <wangset name="Hall" type="mixed" tile="108">
   <wangcolor name="Hall" color="#ff2060" tile="108" probability="1">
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
  </wangset>
 </wangsets>
</tileset>
