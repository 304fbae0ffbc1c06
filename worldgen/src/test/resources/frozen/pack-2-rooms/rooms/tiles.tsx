<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="32" tileheight="32" tilecount="5" columns="5">
 <image source="tiles.png" width="160" height="32"/>
 <tile id="0"><properties><property name="name" value="gilt-brick"/></properties></tile>
 <tile id="1"><properties><property name="name" value="Panel-Wall"/></properties></tile>
 <tile id="2"><properties><property name="name" value="chest"/></properties></tile>
 <tile id="3"><properties><property name="name" value="empty"/></properties></tile>
 <tile id="4"><properties><property name="name" value="planks"/></properties></tile>
</tileset>
