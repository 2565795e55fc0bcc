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
  <message>
    <source>Plan measures…</source>
    <translation>対策を検討…</translation>
  </message>
  <message>
    <source>Levels from traffic alone are usually too loud, so give your roadside measurements and tick the correction. Census households make up for unknown dwellings.</source>
    <translation>交通量だけから計算したレベルは高めに出るため、沿道の測定点を指定し、補正にチェックを入れてください。戸数が分からない建物は、国勢調査の世帯数で補えます。</translation>
  </message>
</context>
</TS>
