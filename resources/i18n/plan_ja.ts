<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>the top lies below 'foot_h'. Give both heights above the ground.</source>
    <translation>天端が 'foot_h' より低くなっています。どちらも地面からの高さで入力してください。</translation>
  </message>
  <message>
    <source>give today's speed too, in '{field}'.</source>
    <translation>現在の速度も '{field}' に入力してください。</translation>
  </message>
  <message>
    <source>{layer}: lines whose pavement or speed has changed since the measurements (was_*). Their level changes by the calculated difference</source>
    <translation>{layer}: 測定後に舗装または速度が変わった線（was_*）。計算上の差だけレベルを増減します</translation>
  </message>
</context>
</TS>
