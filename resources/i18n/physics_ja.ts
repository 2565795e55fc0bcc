<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Ground heights: {file}, in cells of {size:g} m</source>
    <translation>地盤高: {file}（セルの大きさ {size:g} m）</translation>
  </message>
  <message>
    <source>Road lines run beyond the ground heights of {file}. The heights at its rim are carried on, so hills and slopes there are left out</source>
    <translation>{file} の地盤高の範囲外に出る道路があります。範囲の端の高さを延長して使うため、その先の起伏や斜面は考慮されません</translation>
  </message>
  <message>
    <source>Cells near the roads have no height in {file}. They take the heights around them</source>
    <translation>{file} には、道路の近くに標高値のないセルがあります。周囲の高さから補間します</translation>
  </message>
  <message>
    <source>{file} has no ground heights where the roads are. Choose a file that covers them, and check its coordinate reference system (CRS).</source>
    <translation>{file} には道路の位置の地盤高がありません。道路を含む範囲のファイルを選び、座標参照系（CRS）を確認してください。</translation>
  </message>
  <message>
    <source>{file} holds whole numbers up to 255, as a picture does. They are taken as metres</source>
    <translation>{file} の値は、画像と同じ 255 以下の整数です。メートル単位の標高として扱います</translation>
  </message>
  <message>
    <source>Most of the ground in {file} is steeper than 45°. Check that its values are heights in metres</source>
    <translation>{file} の地盤の大半が 45° より急です。値がメートル単位の標高であることを確認してください</translation>
  </message>
  <message>
    <source>{file} has no coordinate reference system (CRS) or no position. Set the CRS it was made in, for example with 'Assign projection'.</source>
    <translation>{file} には座標参照系（CRS）または位置情報がありません。「投影法の割り当て」などで、作成時の CRS を設定してください。</translation>
  </message>
  <message>
    <source>{file} has several bands. The first is taken as heights</source>
    <translation>{file} には複数のバンドがあります。最初のバンドを標高として扱います</translation>
  </message>
  <message>
    <source>{file} is a picture, such as a map, a photograph or a hillshade, and not ground heights. Choose the elevation model (DEM) itself. If its values are metres after all, save it as Float32.</source>
    <translation>{file} は地図、写真、陰影図などの画像で、地盤高ではありません。数値標高モデル（DEM）そのものを選んでください。値がメートル単位の標高である場合は、Float32 で保存し直してください。</translation>
  </message>
  <message>
    <source>{file} cannot be read as ground heights ({reason}). Choose one raster, such as a GeoTIFF or a VRT of several, or GSI's elevation XML: a file, a zip or a folder.</source>
    <translation>{file} を地盤高として読み込めません（{reason}）。GeoTIFF や複数をまとめた VRT などのラスタ 1 つ、または基盤地図情報 数値標高モデルの XML（ファイル、zip、フォルダ）を選んでください。</translation>
  </message>
  <message>
    <source>{layer} is not a raster file on this computer. Choose a file of ground heights, or save the layer as a GeoTIFF of raw data.</source>
    <translation>{layer} はこのコンピュータ上のラスタファイルではありません。地盤高のファイルを選ぶか、レイヤを生データの GeoTIFF として保存してください。</translation>
  </message>
  <message>
    <source>{layer} has another CRS in QGIS than in its file. Write the right one into the file with 'Assign projection'.</source>
    <translation>{layer} は、QGIS 上の CRS とファイルの CRS が異なります。「投影法の割り当て」で正しい CRS をファイルに書き込んでください。</translation>
  </message>
</context>
</TS>
