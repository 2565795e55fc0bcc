<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Guide (in Japanese)</source>
    <translation>利用の手引き</translation>
  </message>
  <message>
    <source>Open {address} in a browser.</source>
    <translation>ブラウザで {address} を開いてください。</translation>
  </message>
</context>
</TS>
