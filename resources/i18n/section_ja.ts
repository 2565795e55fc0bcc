<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Roads that give less than a quarter of the sound at their own measuring point, so that their power is doubtful. Measure further from the other roads</source>
    <translation>自らの測定点での寄与が 4 分の 1 に満たず、音響パワーが不確かな道路。他の道路から離れた地点で測定してください</translation>
  </message>
</context>
</TS>
