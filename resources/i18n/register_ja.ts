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
  <message>
    <source>Borrowed: measured on the section named. Calibrated: calculated from traffic, then corrected. Calculated by route: from a typical count of the route, not of this section.</source>
    <translation>準用：括弧内の区間の実測値を用いたもの。補正推計：交通量から推計し、補正したもの。路線推計：その区間ではなく、路線の代表的な交通量から推計したもの。</translation>
  </message>
  <message>
    <source>Calculated by route</source>
    <translation>路線推計</translation>
  </message>
  <message>
    <source>Borrowed</source>
    <translation>準用</translation>
  </message>
  <message>
    <source>Calibrated</source>
    <translation>補正推計</translation>
  </message>
  <message>
    <source>Calculated</source>
    <translation>推計</translation>
  </message>
  <message>
    <source>At grade</source>
    <translation>平面</translation>
  </message>
  <message>
    <source>Embankment</source>
    <translation>盛土</translation>
  </message>
  <message>
    <source>Cutting</source>
    <translation>切土</translation>
  </message>
  <message>
    <source>Trench</source>
    <translation>掘割</translation>
  </message>
  <message>
    <source>Viaduct</source>
    <translation>高架</translation>
  </message>
  <message>
    <source>Dense</source>
    <translation>密粒</translation>
  </message>
  <message>
    <source>Porous</source>
    <translation>排水性</translation>
  </message>
  <message>
    <source>Section register</source>
    <translation>評価区間一覧</translation>
  </message>
  <message>
    <source>Route {number}</source>
    <translation>{number}号</translation>
  </message>
  <message>
    <source>Length (km)</source>
    <translation>延長（km）</translation>
  </message>
  <message>
    <source>Noise barrier</source>
    <translation>遮音壁</translation>
  </message>
  <message>
    <source>Year</source>
    <translation>年度</translation>
  </message>
  <message>
    <source>{space}: {count}</source>
    <translation>{space}：{count}</translation>
  </message>
  <message>
    <source>Total</source>
    <translation>合計</translation>
  </message>
  <message>
    <source>The road-edge level is what a microphone 1.2 m above the ground would read there, other roads included: abreast of the measuring points, or else typical of the section. Carriageways side by side count once in the length.</source>
    <translation>道路端の騒音レベルは、地上1.2 mで測定した場合に相当する値（他の道路の音を含む）です。測定地点のある区間ではその断面の値、それ以外では区間の代表値を示します。並行する上下線は、延長に1回だけ数えます。</translation>
  </message>
  <message>
    <source>No year</source>
    <translation>年度なし</translation>
  </message>
  <message>
    <source>All years</source>
    <translation>全年度</translation>
  </message>
  <message>
    <source>Sections</source>
    <translation>区間数</translation>
  </message>
  <message>
    <source>Each dwelling is counted once, under the year of its loudest section.</source>
    <translation>各住居等は、最も影響の大きい評価区間の年度に1回だけ計上しています。</translation>
  </message>
  <message>
    <source>By year</source>
    <translation>年度別</translation>
  </message>
  <message>
    <source>From traffic alone, day (dB)</source>
    <translation>交通量による推計値・昼間（dB）</translation>
  </message>
  <message>
    <source>From traffic alone, night (dB)</source>
    <translation>交通量による推計値・夜間（dB）</translation>
  </message>
  <message>
    <source>Easting</source>
    <translation>東西座標</translation>
  </message>
  <message>
    <source>Northing</source>
    <translation>南北座標</translation>
  </message>
  <message>
    <source>Measuring points</source>
    <translation>測定地点</translation>
  </message>
  <message>
    <source>No barrier</source>
    <translation>なし</translation>
  </message>
  <message>
    <source>With barrier</source>
    <translation>あり</translation>
  </message>
  <message>
    <source>In part</source>
    <translation>一部</translation>
  </message>
  <message>
    <source>{what} ({detail})</source>
    <translation>{what}（{detail}）</translation>
  </message>
  <message>
    <source>Day: {day}; night: {night}</source>
    <translation>昼間：{day}、夜間：{night}</translation>
  </message>
  <message>
    <source>Both met</source>
    <translation>昼夜とも以下</translation>
  </message>
  <message>
    <source>Both over</source>
    <translation>昼夜とも超過</translation>
  </message>
  <message>
    <source>Result by year</source>
    <translation>年度別の評価結果</translation>
  </message>
  <message>
    <source>Only day met</source>
    <translation>昼のみ以下</translation>
  </message>
  <message>
    <source>Only night met</source>
    <translation>夜のみ以下</translation>
  </message>
  <message>
    <source>Dwellings within {depth:g} m of several sections, at a junction or beside a viaduct, appear under each of them with the same result, and once in the total. There are {count:,}, so the sections add up to {more:,} more than the total. The other tables count each under its loudest section only.</source>
    <translation>交差点や高架道路の併設部などで複数の評価区間から{depth:g} m以内にある住居等は、同じ評価結果でそれぞれの区間に計上し、合計では重複を除いています。該当するのは{count:,}戸で、各区間の和は合計より{more:,}戸多くなります。他の表では、最も影響の大きい区間にだけ計上しています。</translation>
  </message>
</context>
</TS>
