<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Draw a cross-section</source>
    <translation>断面騒音分布図を作成</translation>
  </message>
  <message>
    <source>Calculates the day and the night level in the vertical plane along a line, and draws them with the ground, roads, walls, buildings and floors. Draw the line across the road, from the picture's left to its right. Each line of the layer gets its pictures.</source>
    <translation>線に沿った鉛直断面で昼間と夜間の騒音レベルを計算し、地盤、道路、遮音壁、建物、各階とともに図にします。線は道路を横切るように、図の左端から右端へ向けて引いてください。レイヤの線ごとに図を作ります。</translation>
  </message>
  <message>
    <source>The table has a row for each point in the open air. The method path shows the shadows of single buildings; the density methods give the average of a block.</source>
    <translation>表には屋外の計算点ごとに1行が入ります。path 法では建物ごとの陰が現れ、建物群密度による方法では街区の平均になります。</translation>
  </message>
  <message>
    <source>Line of the cross-section</source>
    <translation>断面線</translation>
  </message>
  <message>
    <source>Spacing of the points (m; empty to suit the line)</source>
    <translation>計算点の間隔（m、空欄なら線の長さに合わせる）</translation>
  </message>
  <message>
    <source>Height of the picture above the ground (m; empty to fit)</source>
    <translation>図の地上高さ（m、空欄なら自動）</translation>
  </message>
  <message>
    <source>Levels in the cross-section</source>
    <translation>断面の騒音レベル</translation>
  </message>
  <message>
    <source>{layer} has {count:,} lines. Give 1 to {most}, or select some.</source>
    <translation>{layer}には線が{count:,}本あります。1～{most}本にするか、一部を選択してください。</translation>
  </message>
  <message>
    <source>{layer}, feature {feature}: a cross-section needs one unbroken line of {least:g} to {most:,g} m. Check its CRS, or draw it again.</source>
    <translation>{layer}の地物{feature}：断面線は長さ{least:g}～{most:,g} mの途切れない1本の線にしてください。CRSを確認するか、線を引き直してください。</translation>
  </message>
  <message>
    <source>LINE lies more than {reach:g} m from every road. Check its CRS.</source>
    <translation>LINE がどの道路からも{reach:g} mより離れています。CRSを確認してください。</translation>
  </message>
  <message>
    <source>The cross-section would have {count:,} points, and {most:,} is the limit. Raise CELL_SIZE, lower TOP, or shorten the line.</source>
    <translation>断面の計算点が{count:,}点になり、上限の{most:,}点を超えます。CELL_SIZE を大きくするか、TOP を低くするか、線を短くしてください。</translation>
  </message>
  <message>
    <source>The cross-section lies wholly inside a building. Raise TOP.</source>
    <translation>断面全体が建物の中にあります。TOP を高くしてください。</translation>
  </message>
  <message>
    <source>Points are {spacing:g} m apart. A number in a building is the level at the louder of its two walls on the line, 1.2 m above that floor. Blue lines are walls and barriers.</source>
    <translation>計算点の間隔は{spacing:g} mです。建物内の数字は、断面線上の2つの壁面のうち大きい方の騒音レベル（各階の床上1.2 m）です。青い線は遮音壁です。</translation>
  </message>
  <message>
    <source>Line {number} ({length:,.0f} m)</source>
    <translation>断面{number}（延長{length:,.0f} m）</translation>
  </message>
  <message>
    <source>Cross-section of road traffic noise</source>
    <translation>道路交通騒音の断面分布図</translation>
  </message>
  <message>
    <source>Distance along the line (m)</source>
    <translation>断面線に沿った距離（m）</translation>
  </message>
  <message>
    <source>Altitude (m)</source>
    <translation>標高（m）</translation>
  </message>
  <message>
    <source>Vertical scale × {times:.3g}</source>
    <translation>縦の縮尺は横の{times:.3g}倍</translation>
  </message>
</context>
</TS>
