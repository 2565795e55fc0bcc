<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Blocks: densities not used, because the blocks of this run are cut differently. Make the blocks again with the same roads and BLOCK_LENGTH</source>
    <translation>街区: 今回の計算と区切り方が異なるため使用しなかった建物立地密度。同じ道路と BLOCK_LENGTH で街区を作り直してください</translation>
  </message>
</context>
</TS>
