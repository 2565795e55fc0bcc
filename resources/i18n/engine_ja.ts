<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Roads measured in one period only, and over {limit:g} dB from their traffic's level. The other period is as calculated: measure it too, or switch on CALIBRATE</source>
    <translation>片方の時間帯だけ測定され、実測値が交通量からの計算値と {limit:g} dB を超えて異なる道路があります。もう一方の時間帯は計算値のままです。その時間帯も測定するか、CALIBRATE を有効にしてください</translation>
  </message>
</context>
</TS>
